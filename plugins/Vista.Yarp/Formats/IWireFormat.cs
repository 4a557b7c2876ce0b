using Vista.Yarp.Answers;
using Vista.Yarp.Json;
using Vista.Yarp.Requests;

namespace Vista.Yarp.Formats;

/// <summary>How one provider's API spells a generation. Fields may come in any order, and any may be missing or of another kind.</summary>
internal interface IWireFormat
{
    /// <summary>Gets whether this API's clients expect <c>error</c> to be a string, and not an object.</summary>
    bool HasPlainErrors => false;

    /// <summary>Tells what a POST to a path asks for, or gives null when that is no generation of this API.</summary>
    Generation? Match(ReadOnlySpan<char> path);

    /// <summary>Reads one top-level field of a request, other than <c>model</c> and <c>stream</c>.</summary>
    void ReadRequestField(ref JsonCursor json, Prompt prompt);

    /// <summary>Reads a whole plain answer, or one event of a stream.</summary>
    void ReadAnswer(ref JsonCursor json, AnswerDraft answer);
}
