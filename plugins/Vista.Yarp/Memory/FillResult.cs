namespace Vista.Yarp.Memory;

/// <summary>Why a buffer stopped taking bytes.</summary>
internal enum FillResult
{
    Complete,
    TooLarge,
    NoMemory,
}
