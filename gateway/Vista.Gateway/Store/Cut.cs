namespace Vista.Gateway.Store;

/// <summary>How much of a passage compression took, or in a dry run would have.</summary>
internal enum Cut
{
    None,
    Part,
    Whole,
}
