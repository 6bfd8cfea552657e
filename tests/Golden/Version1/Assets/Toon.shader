Shader "Game/Toon"
{
    Properties
    {
        _BaseColor ("Colour", Color) = (1, 1, 1, 1)
        _Steps ("Steps", Float) = 3
    }
}
