using System.Runtime.InteropServices;
using Vista.Languages;

namespace Vista.Core.Tests.Text;

public sealed class ThesaurusTests
{
    [Fact]
    public void SoundFile_GivesItsLinks() => Assert.Equal([9u], Read(stems: 1, start: 6, end: 8).Find("ferri").Links.ToArray());

    [Theory, InlineData(uint.MaxValue, 6, 8), InlineData(3, 6, 8), InlineData(1, 8, 8), InlineData(1, 6, 9)]
    public void CountOrOffsetOutsideTheFile_IsRefused(uint stems, uint start, uint end) =>
        Assert.Equal("It is damaged.", Assert.Throws<VistaException>(() => Read(stems, start, end)).Message);

    private static Thesaurus Read(uint stems, uint start, uint end)
    {
        uint[] file = [Thesaurus.Mark, Thesaurus.Version, stems, Thesaurus.HashOf("ferri"), start, end, 1, 9];
        return Thesaurus.Read(new MemoryStream(MemoryMarshal.AsBytes(file.AsSpan()).ToArray()), "It");
    }
}
