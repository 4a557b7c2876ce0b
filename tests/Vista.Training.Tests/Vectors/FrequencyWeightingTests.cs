using System.Numerics.Tensors;
using Vista.Training.Vectors;
using Vista.Vectors;

namespace Vista.Training.Tests.Vectors;

public sealed class FrequencyWeightingTests : IDisposable
{
    private static readonly string[] Commonest = ["the", "of", "is", "it", "not", "do", "only", "2", "nicht", "don", "t", "can't", "can"];

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(300)]
    [InlineData(21_000)]
    public void CommonWords_AreQuietenedUnlessTheyInstruct(int size)
    {
        var table = Import([.. Commonest, .. Enumerable.Range(0, size).Select(i => $"w{i * 7919 % size}")]);

        var content = Enumerable.Range(200, 100).Average(row => TensorPrimitives.Norm(table.Row(row)));
        Assert.All(["the", "of", "is", "it's"], word => Assert.InRange(TensorPrimitives.Norm(table.VectorOf(word)), 0, content / 10));
        Assert.All(["not", "don't", "can't", "only", "2", "nicht"], word =>
            Assert.InRange(TensorPrimitives.Norm(table.VectorOf(word)), content, 2 * content));
    }

    [Fact]
    public void WhatAllWordsShare_IsTakenOut()
    {
        var table = Import([.. Enumerable.Range(0, 2000).Select(i => $"w{i * 7919 % 2000}")]);

        Assert.InRange(Enumerable.Range(0, table.Count).Average(row => table.Row(row)[0]), -0.02, 0.02);
    }

    [Fact]
    public void Contractions_AreAddedOnlyWhereTheFileLacksThem()
    {
        var table = Import(Commonest);

        Assert.Equal(["ain't", "cannot", "don't", "isn't", "it's"], table.ReadWords().Skip(Commonest.Length).Order(StringComparer.Ordinal));
        Assert.InRange(TensorPrimitives.CosineSimilarity(table.VectorOf("don't"), table.VectorOf("not")), 0.9, 1);
    }

    [Fact]
    public void AlphabeticalFile_GetsAWarning()
    {
        List<string> warnings = [];

        Import([.. Enumerable.Range(0, 200).Select(i => $"w{i:000}")], warnings.Add);

        Assert.Contains("alphabetical", Assert.Single(warnings), StringComparison.Ordinal);
    }

    private VectorTable Import(string[] words, Action<string>? warn = null)
    {
        var random = new Random(1);
        var rows = words.Select(word => $"{word} {string.Join(' ', Enumerable.Range(0, 8).Select(_ => $"5.{random.Next(100):00}"))}\n");
        return _folder.Import(Samples.Utf8(string.Concat(rows)), new ImportOptions { OnWarning = warn ?? Assert.Fail });
    }
}
