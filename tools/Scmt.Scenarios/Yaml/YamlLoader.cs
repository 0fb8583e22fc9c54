using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Scmt.Scenarios.Yaml;

/// <summary>
/// Turns YAML into nodes that know their line, within limits on nesting and on what aliases expand to.
/// </summary>
internal sealed class YamlLoader
{
    public const int MaxDepth = 16;
    public const int MaxNodes = 1_000_000;

    private readonly string _file;
    private readonly Parser _parser;
    private readonly Dictionary<AnchorName, (Node Node, int Size)> _anchors = [];
    private readonly Stack<int> _openBracketLines = new();
    private int _nodes;

    private YamlLoader(string file, string text)
    {
        _file = file;
        _parser = new Parser(new StringReader(text));
    }

    public static Node Load(string path) => Parse(path, TextFile.Read(path));

    public static Node Parse(string file, string text)
    {
        var loader = new YamlLoader(file, text);
        try
        {
            return loader.ReadDocument();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException)
        {
            throw loader.SyntaxError(error, text);
        }
    }

    private static bool IsIndentedWithTab(string line) =>
        line.TrimStart(' ').StartsWith('\t') && line.Trim().Length > 0;

    /// <summary>
    /// The parser notices a tab or an open bracket only later, or names no place; users need the line to mend.
    /// </summary>
    private InputException SyntaxError(Exception error, string text)
    {
        int line = (int)((error as YamlException)?.Start.Line ?? _parser.Current?.End.Line ?? 1);
        if (text.Split('\n').ElementAtOrDefault(line - 1)?.StartsWith("```", StringComparison.Ordinal) ?? false)
        {
            return new InputException(_file, line, "this is a Markdown fence, not YAML; remove the lines with ```");
        }

        int tabbedLine = Array.FindIndex(text.Split('\n'), IsIndentedWithTab) + 1;
        if (tabbedLine > 0 && (tabbedLine <= line + 1 || error.Message.Contains(" tab", StringComparison.Ordinal)))
        {
            return new InputException(_file, tabbedLine, "the line is indented with a tab; YAML needs spaces");
        }

        return _openBracketLines.TryPeek(out int openLine) && (openLine < line || error is not YamlException)
            ? new InputException(_file, openLine, "this is not valid YAML: " +
                $"a bracket opens here and is not closed as it should be by line {line}")
            : new InputException(_file, line, $"this is not valid YAML: {error.Message}");
    }

    private Node ReadDocument()
    {
        _parser.Consume<StreamStart>();
        if (!_parser.TryConsume<DocumentStart>(out _))
        {
            throw new InputException(_file, 1, "the file is empty");
        }

        Node root = ReadNode("the file", depth: 0);
        _parser.Consume<DocumentEnd>();
        while (_parser.TryConsume<DocumentStart>(out DocumentStart? another))
        {
            if (!ReadNode("the file", depth: 0).IsEmpty)
            {
                throw new InputException(
                    _file, (int)another.Start.Line, "a second document begins here; a file holds only one");
            }

            _parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private Node ReadNode(string name, int depth)
    {
        ParsingEvent start = _parser.Consume<ParsingEvent>();
        var node = new Node(_file, (int)start.Start.Line, name);
        int nodesBefore = _nodes++;
        if (depth > MaxDepth)
        {
            throw node.Error($"lists and maps are nested more than {MaxDepth} deep");
        }

        bool bracketed =
            start is SequenceStart { Style: SequenceStyle.Flow } or MappingStart { Style: MappingStyle.Flow };
        if (bracketed)
        {
            _openBracketLines.Push(node.Line);
        }

        node = start switch
        {
            Scalar scalar => node with { Text = scalar.Value.Trim() },
            SequenceStart => node with { Items = ReadItems(name, depth + 1) },
            MappingStart => node with { Entries = ReadEntries(depth + 1) },
            AnchorAlias alias => Expand(alias, node),
            _ => throw node.Error("this is not valid YAML"),
        };
        if (bracketed)
        {
            _openBracketLines.Pop();
        }

        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            _anchors[anchored.Anchor] = (node, _nodes - nodesBefore);
        }

        return _nodes <= MaxNodes
            ? node
            : throw node.Error($"with its aliases expanded the file has more than {MaxNodes} values");
    }

    private Node Expand(AnchorAlias alias, Node place)
    {
        if (!_anchors.TryGetValue(alias.Value, out (Node Node, int Size) anchor))
        {
            throw place.Error($"the alias *{alias.Value} has no anchor before it");
        }

        _nodes += anchor.Size;
        return anchor.Node with { Name = place.Name, Line = place.Line };
    }

    private List<Node> ReadItems(string name, int depth)
    {
        List<Node> items = [];
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(name, depth));
        }

        return items;
    }

    private List<Entry> ReadEntries(int depth)
    {
        List<Entry> entries = [];
        Dictionary<string, int> lines = new(StringComparer.OrdinalIgnoreCase);
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            Node key = ReadNode("a key", depth);
            string word = key.String();
            if (!lines.TryAdd(word, key.Line))
            {
                throw key.Error($"the key '{word}' is given twice, first on line {lines[word]}");
            }

            Node value = ReadNode($"'{word}'", depth);
            entries.Add(new Entry(key, value.IsEmpty ? value with { Line = key.Line } : value));
        }

        return entries;
    }
}
