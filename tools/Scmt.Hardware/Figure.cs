using System.Security;
using static System.FormattableString;

namespace Scmt.Hardware;

/// <summary>A piece of an SVG drawing that knows its extent, so that pieces can be laid out without touching.</summary>
internal sealed class Figure
{
    /// <summary>The width of a monospaced character, as a share of the font's size.</summary>
    public const double CharacterWidth = 0.61;

    private readonly List<Func<double, double, FormattableString>> _shapes = [];

    public double Left { get; private set; }

    public double Right { get; private set; }

    public double Top { get; private set; }

    public double Bottom { get; private set; }

    public Figure Line(params double[] xy) => Polyline("none", xy);

    public Figure Polyline(string fill, params double[] xy)
    {
        double[][] points = [.. xy.Chunk(2)];
        Array.ForEach(points, point => Cover(point[0], point[1], point[0], point[1]));
        string At(double x, double y) =>
            string.Join(' ', points.Select(p => Invariant($"{p[0] + x:0.#},{p[1] + y:0.#}")));
        _shapes.Add((x, y) => $"<polyline points='{At(x, y)}' fill='{fill}'/>");
        return this;
    }

    public Figure Box(double left, double top, double right, double bottom, string fill = "none") =>
        Polyline(fill, left, top, right, top, right, bottom, left, bottom, left, top);

    public Figure Circle(double cx, double cy, double radius, string fill = "none")
    {
        Cover(cx - radius, cy - radius, cx + radius, cy + radius);
        _shapes.Add((x, y) => $"<circle cx='{cx + x:0.#}' cy='{cy + y:0.#}' r='{radius}' fill='{fill}'/>");
        return this;
    }

    /// <summary>Text that runs rightwards from its point (side 1), leftwards (-1) or both ways (0).</summary>
    public Figure Text(double at, double middle, string text, int side = 1, double size = 12, string fill = "black")
    {
        double width = text.Length * size * CharacterWidth;
        double left = at - (width * (1 - side) / 2);
        Cover(left, middle - (size / 2), left + width, middle + (size / 2));
        string rest = Invariant($"font-size='{size}' fill='{fill}' stroke='none'>{SecurityElement.Escape(text)}");
        _shapes.Add((x, y) => $"<text x='{left + x:0.#}' y='{middle + y + (0.35 * size):0.#}' {rest}</text>");
        return this;
    }

    public Figure Add(Figure other, double dx, double dy)
    {
        Cover(other.Left + dx, other.Top + dy, other.Right + dx, other.Bottom + dy);
        foreach (Func<double, double, FormattableString> shape in other._shapes)
        {
            _shapes.Add((x, y) => shape(x + dx, y + dy));
        }

        return this;
    }

    public string Svg(int width, int height, string unit, double stroke) => Invariant($"""
        <svg xmlns='http://www.w3.org/2000/svg' width='{width}{unit}' height='{height}{unit}'
          viewBox='0 0 {width} {height}'>
        <rect width='{width}' height='{height}' fill='white'/>
        <g stroke='black' stroke-width='{stroke}' font-family='DejaVu Sans Mono, Menlo, Courier New, monospace'>
        {string.Join('\n', _shapes.Select(shape => Invariant(shape(0, 0))))}
        </g>
        </svg>

        """);

    private void Cover(double left, double top, double right, double bottom) => (Left, Top, Right, Bottom) =
        (Math.Min(Left, left), Math.Min(Top, top), Math.Max(Right, right), Math.Max(Bottom, bottom));
}
