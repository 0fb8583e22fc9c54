namespace Scmt.Onboard.Monitor;

/// <summary>
/// Every row of seven dots that a glyph can have. Each occurs once in <see cref="Strip"/>, a de Bruijn sequence, and
/// its value is where, at two bytes a pixel. So one copy from a coloured strip draws a whole row.
/// </summary>
internal static class Dots
{
    public const string Strip =
        "_______XXXXXXX_XXXXX__XXXX_X_XXXX___XXX_XX_XXX_X__XXX__X_XXX____XX_" +
        "XX__XX_X_X_XX_X___XX__X__XX___X_XX_____X_X_X__X_X____X__X___X______";

    public const byte
        _______ = 0, ______X = 2, _____X_ = 202, _____XX = 4,
        ____X__ = 232, ____X_X = 204, ____XX_ = 120, ____XXX = 6,
        ___X___ = 248, ___X__X = 234, ___X_X_ = 206, ___X_XX = 188,
        ___XX__ = 164, ___XX_X = 122, ___XXX_ = 66, ___XXXX = 8,
        __X____ = 250, __X___X = 242, __X__X_ = 236, __X__XX = 174,
        __X_X__ = 222, __X_X_X = 208, __X_XX_ = 190, __X_XXX = 106,
        __XX___ = 180, __XX__X = 166, __XX_X_ = 138, __XX_XX = 124,
        __XXX__ = 96, __XXX_X = 68, __XXXX_ = 40, __XXXXX = 10,
        _X_____ = 252, _X____X = 228, _X___X_ = 244, _X___XX = 160,
        _X__X__ = 238, _X__X_X = 218, _X__XX_ = 176, _X__XXX = 92,
        _X_X___ = 224, _X_X__X = 214, _X_X_X_ = 210, _X_X_XX = 146,
        _X_XX__ = 192, _X_XX_X = 150, _X_XXX_ = 108, _X_XXXX = 52,
        _XX____ = 196, _XX___X = 182, _XX__X_ = 168, _XX__XX = 132,
        _XX_X__ = 154, _XX_X_X = 140, _XX_XX_ = 126, _XX_XXX = 78,
        _XXX___ = 112, _XXX__X = 98, _XXX_X_ = 84, _XXX_XX = 70,
        _XXXX__ = 56, _XXXX_X = 42, _XXXXX_ = 28, _XXXXXX = 12,
        X______ = 254, X_____X = 200, X____X_ = 230, X____XX = 118,
        X___X__ = 246, X___X_X = 186, X___XX_ = 162, X___XXX = 64,
        X__X___ = 240, X__X__X = 172, X__X_X_ = 220, X__X_XX = 104,
        X__XX__ = 178, X__XX_X = 136, X__XXX_ = 94, X__XXXX = 38,
        X_X____ = 226, X_X___X = 158, X_X__X_ = 216, X_X__XX = 90,
        X_X_X__ = 212, X_X_X_X = 144, X_X_XX_ = 148, X_X_XXX = 50,
        X_XX___ = 194, X_XX__X = 130, X_XX_X_ = 152, X_XX_XX = 76,
        X_XXX__ = 110, X_XXX_X = 82, X_XXXX_ = 54, X_XXXXX = 26,
        XX_____ = 198, XX____X = 116, XX___X_ = 184, XX___XX = 62,
        XX__X__ = 170, XX__X_X = 102, XX__XX_ = 134, XX__XXX = 36,
        XX_X___ = 156, XX_X__X = 88, XX_X_X_ = 142, XX_X_XX = 48,
        XX_XX__ = 128, XX_XX_X = 74, XX_XXX_ = 80, XX_XXXX = 24,
        XXX____ = 114, XXX___X = 60, XXX__X_ = 100, XXX__XX = 34,
        XXX_X__ = 86, XXX_X_X = 46, XXX_XX_ = 72, XXX_XXX = 22,
        XXXX___ = 58, XXXX__X = 32, XXXX_X_ = 44, XXXX_XX = 20,
        XXXXX__ = 30, XXXXX_X = 18, XXXXXX_ = 16, XXXXXXX = 14;
}
