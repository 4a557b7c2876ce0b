using Vista.Vectors;

namespace Vista.Core.Tests.Vectors;

public class VectorTableTests
{
    private static readonly (string, float[])[] Rows = [("glacier", [0.25f, -1.5f, 3e-7f]), ("café", [1, 2, 3]), ("New York", [0, 0, -1])];

    [Theory]
    [InlineData("vectors-v1-float32.vista", 0)]
    [InlineData("vectors-v1-int8.vista", 0.012)]
    public void VersionOneFile_OpensWhole(string fixture, double tolerance)
    {
        var table = VectorTable.Open(Repository.PathOf($"tests/Vista.Core.Tests/Fixtures/{fixture}"));

        Assert.Equal(("test", 3), (table.Info.Name, table.Dimensions));
        Assert.Equal(Rows.Select(row => row.Item1), table.ReadWords());
        Assert.All(Rows, row => Assert.Equal(row.Item2, table.Row(table.Find(row.Item1)), (a, b) => Math.Abs(a - b) <= tolerance));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(64)]
    [InlineData(100)]
    public void ByteEncoding_KeepsValuesWithinHalfAStep(int dimensions)
    {
        var vector = Enumerable.Range(1, dimensions).Select(i => MathF.Sin(i)).ToArray();

        var table = Tables.Open(Tables.Bytes([("word", vector)], VectorEncoding.Int8));
        var row = Enumerable.Repeat(float.NaN, table.Stride).ToArray();

        table.CopyRows([0], row);

        Assert.Equal(vector, row[..dimensions], (a, b) => Math.Abs(a - b) <= 0.501f / 127);
        Assert.All(row[dimensions..], padding => Assert.Equal(0, padding));
    }

    [Fact]
    public void RepeatedWord_FindsTheFirst() => Assert.Equal(0, Tables.Of(("a", [1]), ("b", [2]), ("a", [3])).Find("a"));

    [Fact]
    public void BuiltInTable_FindsEachOfItsWords()
    {
        var words = VectorTable.BuiltIn.ReadWords();

        Assert.DoesNotContain(
            words, word => VectorTable.BuiltIn.Find(word, Vista.Text.SpellingForm.AsWritten) is var row && (row < 0 || words[row] != word));
    }

    [Fact]
    public void AnyChangedByte_IsRefusedByName()
    {
        var sound = Tables.Bytes(Rows);
        for (var i = 0; i < sound.Length; i++)
        {
            byte[] damaged = [.. sound];
            damaged[i] ^= 0x10;
            Assert.Contains("table.vista", Assert.Throws<VistaException>(() => Tables.Open(damaged)).Message);
        }
    }

    [Theory]
    [InlineData(0, "not a Vista vector file")]
    [InlineData(20, "damaged")]
    [InlineData(100, "damaged")]
    public void CutFile_IsRefused(int length, string cause) =>
        Assert.Contains(cause, Assert.Throws<VistaException>(() => Tables.Open(Tables.Bytes(Rows)[..length])).Message);

    [Fact]
    public void NewerVersion_AsksForAnUpgrade()
    {
        var bytes = Tables.Bytes(Rows);
        bytes[8] = 2;

        Assert.Contains("version 2", Assert.Throws<VistaException>(() => Tables.Open(bytes)).Message);
    }

    [Theory, InlineData(20), InlineData(21)]
    public void UnknownEncodingOrWeighting_IsRefused_WhateverTheChecksum(int offset)
    {
        var bytes = Tables.Bytes(Rows);
        bytes[offset] = 3;

        Assert.Contains("unknown", Assert.Throws<InvalidDataException>(() => VectorFileHeader.Read(bytes, bytes.Length)).Message);
    }

    [Fact]
    public void MissingFile_IsNamed() =>
        Assert.Contains(
            "nowhere.vista", Assert.Throws<VistaException>(() => new VistaAnalyzer(new() { Vectors = "nowhere.vista" })).Message);

    [Theory]
    [InlineData(float.NaN)]
    [InlineData(float.NegativeInfinity)]
    [InlineData(1e30f)]
    public void ValueThatCannotBeScored_IsNotWritten(float value) =>
        Assert.Throws<VistaException>(() => Tables.Bytes([("word", [1, value])]));
}
