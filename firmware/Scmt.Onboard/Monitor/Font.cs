using static Scmt.Onboard.Monitor.Dots;

namespace Scmt.Onboard.Monitor;

/// <summary>The monitor's glyphs: printable ASCII in order, then à. Capitals are nine dots high.</summary>
internal static class Font
{
    public const int Width = 7;
    public const int Pitch = 8;
    public const int Height = 11;

    /// <summary>Glyphs stand side by side in <see cref="Art"/>, so this is the step from a row to the next.</summary>
    public const int Across = 12;

    public static readonly byte[] Art =
    [
        // space    !        "        #        $        %        &        '        (        )        *        +
        _______, __XX___, _XX_XX_, _______, __XX___, XX___X_, _XXX___, __XX___, ___XX__, _XX____, __X____, _______,
        _______, __XX___, _XX_XX_, _X__X__, _XXXXX_, XX__XX_, XX_XX__, __XX___, __XX___, __XX___, X_X_X__, _______,
        _______, __XX___, _XX_XX_, _X__X__, XX_____, ___XX__, XX_XX__, __XX___, _XX____, ___XX__, _XXX___, __XX___,
        _______, __XX___, _______, XXXXXX_, XX_____, ___XX__, _XXX___, _______, _XX____, ___XX__, X_X_X__, __XX___,
        _______, __XX___, _______, _X__X__, _XXXX__, __XX___, _XXX__X, _______, _XX____, ___XX__, __X____, XXXXXX_,
        _______, __XX___, _______, _X__X__, ____XX_, _XX____, XX_XXXX, _______, _XX____, ___XX__, _______, XXXXXX_,
        _______, _______, _______, XXXXXX_, ____XX_, _XX____, XX__XX_, _______, _XX____, ___XX__, _______, __XX___,
        _______, __XX___, _______, _X__X__, XXXXX__, XX__XX_, XX__XXX, _______, __XX___, __XX___, _______, __XX___,
        _______, __XX___, _______, _X__X__, __XX___, X___XX_, _XXXX_X, _______, ___XX__, _XX____, _______, _______,
        _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______,
        _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______,

        // ,        -        .        /        0        1        2        3        4        5        6        7
        _______, _______, _______, ____XX_, _XXXX__, __XX___, _XXXX__, _XXXX__, ___XX__, XXXXXX_, __XXX__, XXXXXX_,
        _______, _______, _______, ____XX_, XX__XX_, _XXX___, XX__XX_, XX__XX_, __XX___, XX_____, _XX____, ____XX_,
        _______, _______, _______, ___XX__, XX__XX_, XXXX___, ____XX_, ____XX_, __XX___, XX_____, XX_____, ____XX_,
        _______, _______, _______, ___XX__, XX__XX_, __XX___, ____XX_, ____XX_, _XX____, XXXXX__, XXXXX__, ___XX__,
        _______, _XXXX__, _______, __XX___, XX__XX_, __XX___, ___XX__, __XXX__, _XX_XX_, ____XX_, XX__XX_, ___XX__,
        _______, _XXXX__, _______, _XX____, XX__XX_, __XX___, __XX___, ____XX_, XX__XX_, ____XX_, XX__XX_, __XX___,
        _______, _______, _______, _XX____, XX__XX_, __XX___, _XX____, ____XX_, XXXXXX_, ____XX_, XX__XX_, __XX___,
        __XX___, _______, __XX___, XX_____, XX__XX_, __XX___, XX_____, XX__XX_, ____XX_, XX__XX_, XX__XX_, _XX____,
        __XX___, _______, __XX___, XX_____, _XXXX__, __XX___, XXXXXX_, _XXXX__, ____XX_, _XXXX__, _XXXX__, _XX____,
        _XX____, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______,
        _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______,

        // 8        9        :        ;        <        =        >        ?        @        A        B        C
        _XXXX__, _XXXX__, _______, _______, _______, _______, _______, _XXXX__, _XXXX__, __XX___, XXXXX__, _XXXX__,
        XX__XX_, XX__XX_, _______, _______, ___XX__, _______, XX_____, XX__XX_, X____X_, _XXXX__, XX__XX_, XX__XX_,
        XX__XX_, XX__XX_, __XX___, __XX___, __XX___, _______, XXX____, ____XX_, X__XXX_, XX__XX_, XX__XX_, XX_____,
        XX__XX_, XX__XX_, __XX___, __XX___, _XX____, XXXXXX_, XXXX___, ___XX__, X_X__X_, XX__XX_, XX__XX_, XX_____,
        _XXXX__, XX__XX_, _______, _______, XX_____, _______, XXXXX__, __XX___, X_X__X_, XX__XX_, XXXXX__, XX_____,
        XX__XX_, _XXXXX_, _______, _______, _XX____, _______, XXXX___, __XX___, X__XXX_, XXXXXX_, XX__XX_, XX_____,
        XX__XX_, ____XX_, __XX___, _______, __XX___, XXXXXX_, XXX____, _______, X______, XX__XX_, XX__XX_, XX_____,
        XX__XX_, ___XX__, __XX___, __XX___, ___XX__, _______, XX_____, __XX___, X____X_, XX__XX_, XX__XX_, XX__XX_,
        _XXXX__, _XXX___, _______, __XX___, _______, _______, _______, __XX___, _XXXX__, XX__XX_, XXXXX__, _XXXX__,
        _______, _______, _______, _XX____, _______, _______, _______, _______, _______, _______, _______, _______,
        _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______,

        // D        E        F        G        H        I        J        K        L        M        N        O
        XXXXX__, XXXXXX_, XXXXXX_, _XXXX__, XX__XX_, _XXXX__, ____XX_, XX__XX_, XX_____, X_____X, XX__XX_, _XXXXX_,
        XX__XX_, XX_____, XX_____, XX__XX_, XX__XX_, __XX___, ____XX_, XX__XX_, XX_____, XX___XX, XX__XX_, XX___XX,
        XX__XX_, XX_____, XX_____, XX_____, XX__XX_, __XX___, ____XX_, XX_XX__, XX_____, XXX_XXX, XXX_XX_, XX___XX,
        XX__XX_, XX_____, XX_____, XX_____, XX__XX_, __XX___, ____XX_, XXXX___, XX_____, XXXXXXX, XXX_XX_, XX___XX,
        XX__XX_, XXXXX__, XXXXX__, XX_XXX_, XXXXXX_, __XX___, ____XX_, XXX____, XX_____, XX_X_XX, XXXXXX_, XX___XX,
        XX__XX_, XX_____, XX_____, XX__XX_, XX__XX_, __XX___, ____XX_, XXXX___, XX_____, XX___XX, XX_XXX_, XX___XX,
        XX__XX_, XX_____, XX_____, XX__XX_, XX__XX_, __XX___, ____XX_, XX_XX__, XX_____, XX___XX, XX_XXX_, XX___XX,
        XX__XX_, XX_____, XX_____, XX__XX_, XX__XX_, __XX___, XX__XX_, XX__XX_, XX_____, XX___XX, XX__XX_, XX___XX,
        XXXXX__, XXXXXX_, XX_____, _XXXXX_, XX__XX_, _XXXX__, _XXXX__, XX__XX_, XXXXXX_, XX___XX, XX__XX_, _XXXXX_,
        _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______,
        _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______,

        // P        Q        R        S        T        U        V        W        X        Y        Z        [
        XXXXX__, _XXXX__, XXXXX__, _XXXX__, XXXXXX_, XX__XX_, XX___XX, XX___XX, XX__XX_, XX__XX_, XXXXXX_, _XXXX__,
        XX__XX_, XX__XX_, XX__XX_, XX__XX_, __XX___, XX__XX_, XX___XX, XX___XX, XX__XX_, XX__XX_, ____XX_, _XX____,
        XX__XX_, XX__XX_, XX__XX_, XX_____, __XX___, XX__XX_, XX___XX, XX___XX, _XXXX__, XX__XX_, ___XX__, _XX____,
        XX__XX_, XX__XX_, XX__XX_, XXX____, __XX___, XX__XX_, XX___XX, XX___XX, _XXXX__, _XXXX__, ___XX__, _XX____,
        XX__XX_, XX__XX_, XXXXX__, _XXXX__, __XX___, XX__XX_, _XX_XX_, XX_X_XX, __XX___, _XXXX__, __XX___, _XX____,
        XXXXX__, XX__XX_, XX_XX__, ___XXX_, __XX___, XX__XX_, _XX_XX_, XX_X_XX, _XXXX__, __XX___, _XX____, _XX____,
        XX_____, XX__XX_, XX__XX_, ____XX_, __XX___, XX__XX_, _XX_XX_, XXXXXXX, _XXXX__, __XX___, _XX____, _XX____,
        XX_____, XX_XXX_, XX__XX_, XX__XX_, __XX___, XX__XX_, __XXX__, XXX_XXX, XX__XX_, __XX___, XX_____, _XX____,
        XX_____, _XXXX__, XX__XX_, _XXXX__, __XX___, _XXXX__, __XXX__, _X___X_, XX__XX_, __XX___, XXXXXX_, _XXXX__,
        _______, ____XX_, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______,
        _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______,

        // \        ]        ^        _        `        a        b        c        d        e        f        g
        XX_____, _XXXX__, __XX___, _______, _XX____, _______, XX_____, _______, ____XX_, _______, __XXXX_, _______,
        XX_____, ___XX__, _XXXX__, _______, __XX___, _______, XX_____, _______, ____XX_, _______, _XX____, _______,
        _XX____, ___XX__, XX__XX_, _______, ___XX__, _XXXX__, XXXXX__, _XXXX__, _XXXXX_, _XXXX__, _XX____, _XXXXX_,
        _XX____, ___XX__, _______, _______, _______, ____XX_, XX__XX_, XX__XX_, XX__XX_, XX__XX_, XXXXX__, XX__XX_,
        __XX___, ___XX__, _______, _______, _______, ____XX_, XX__XX_, XX_____, XX__XX_, XX__XX_, _XX____, XX__XX_,
        ___XX__, ___XX__, _______, _______, _______, _XXXXX_, XX__XX_, XX_____, XX__XX_, XXXXXX_, _XX____, XX__XX_,
        ___XX__, ___XX__, _______, _______, _______, XX__XX_, XX__XX_, XX_____, XX__XX_, XX_____, _XX____, XX__XX_,
        ____XX_, ___XX__, _______, _______, _______, XX__XX_, XX__XX_, XX__XX_, XX__XX_, XX_____, _XX____, XX__XX_,
        ____XX_, _XXXX__, _______, _______, _______, _XXXXX_, XXXXX__, _XXXX__, _XXXXX_, _XXXXX_, _XX____, _XXXXX_,
        _______, _______, _______, XXXXXXX, _______, _______, _______, _______, _______, _______, _______, ____XX_,
        _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _______, _XXXX__,

        // h        i        j        k        l        m        n        o        p        q        r        s
        XX_____, __XX___, ___XX__, XX_____, _XXX___, _______, _______, _______, _______, _______, _______, _______,
        XX_____, _______, _______, XX_____, __XX___, _______, _______, _______, _______, _______, _______, _______,
        XXXXX__, _XXX___, __XXX__, XX__XX_, __XX___, XXXXXX_, XXXXX__, _XXXX__, XXXXX__, _XXXXX_, XX_XXX_, _XXXXX_,
        XX__XX_, __XX___, ___XX__, XX_XX__, __XX___, XX_X_XX, XX__XX_, XX__XX_, XX__XX_, XX__XX_, XXXX___, XX_____,
        XX__XX_, __XX___, ___XX__, XXXX___, __XX___, XX_X_XX, XX__XX_, XX__XX_, XX__XX_, XX__XX_, XXX____, XX_____,
        XX__XX_, __XX___, ___XX__, XXX____, __XX___, XX_X_XX, XX__XX_, XX__XX_, XX__XX_, XX__XX_, XX_____, _XXXX__,
        XX__XX_, __XX___, ___XX__, XXXX___, __XX___, XX_X_XX, XX__XX_, XX__XX_, XX__XX_, XX__XX_, XX_____, ____XX_,
        XX__XX_, __XX___, ___XX__, XX_XX__, __XX___, XX_X_XX, XX__XX_, XX__XX_, XX__XX_, XX__XX_, XX_____, ____XX_,
        XX__XX_, _XXXX__, ___XX__, XX__XX_, ___XXX_, XX_X_XX, XX__XX_, _XXXX__, XXXXX__, _XXXXX_, XX_____, XXXXX__,
        _______, _______, ___XX__, _______, _______, _______, _______, _______, XX_____, ____XX_, _______, _______,
        _______, _______, XXXX___, _______, _______, _______, _______, _______, XX_____, ____XX_, _______, _______,

        // t        u        v        w        x        y        z        {        |        }        ~        à
        _XX____, _______, _______, _______, _______, _______, _______, ___XXX_, __XX___, XXX____, _______, _XX____,
        _XX____, _______, _______, _______, _______, _______, _______, __XX___, __XX___, __XX___, _______, ___XX__,
        XXXXX__, XX__XX_, XX___XX, XX___XX, XX__XX_, XX__XX_, XXXXXX_, __XX___, __XX___, __XX___, _______, _______,
        _XX____, XX__XX_, XX___XX, XX___XX, XX__XX_, XX__XX_, ____XX_, __XX___, __XX___, __XX___, _XX__X_, _XXXX__,
        _XX____, XX__XX_, XX___XX, XX_X_XX, _XXXX__, XX__XX_, ___XX__, XXX____, __XX___, ___XXX_, XXXXXX_, ____XX_,
        _XX____, XX__XX_, _XX_XX_, XX_X_XX, __XX___, XX__XX_, __XX___, __XX___, __XX___, __XX___, X__XX__, _XXXXX_,
        _XX____, XX__XX_, _XX_XX_, XX_X_XX, _XXXX__, XX__XX_, _XX____, __XX___, __XX___, __XX___, _______, XX__XX_,
        _XX____, XX__XX_, __XXX__, XXXXXXX, XX__XX_, XX__XX_, XX_____, __XX___, __XX___, __XX___, _______, XX__XX_,
        __XXXX_, _XXXXX_, __XXX__, _XX_XX_, XX__XX_, _XXXXX_, XXXXXX_, ___XXX_, __XX___, XXX____, _______, _XXXXX_,
        _______, _______, _______, _______, _______, ____XX_, _______, _______, __XX___, _______, _______, _______,
        _______, _______, _______, _______, _______, _XXXX__, _______, _______, __XX___, _______, _______, _______,
    ];

    /// <summary>Where each Latin-1 character begins in <see cref="Art"/>. One with no glyph has 0, the space.</summary>
    public static readonly short[] Starts = FindStarts();

    private static short[] FindStarts()
    {
        var starts = new short[256];
        for (int glyph = 0; glyph < Art.Length / Height; glyph++)
        {
            starts[' ' + glyph] = (short)((glyph / Across * Across * Height) + (glyph % Across));
        }

        starts['à'] = starts['~' + 1];
        return starts;
    }
}
