"""The paper's formulas in vectorized NumPy. Prints the nanoseconds a word from text to scores, in the precision given.

Only float64 gives the right scores: as written, the angular score is noise in float32. A word that the table lacks is a zero vector.
"""
import json
import re
import statistics
import sys
import time
from pathlib import Path

import numpy as np

folder = Path(sys.argv[1])
data = json.loads((folder / "input.json").read_text(encoding="utf-8"))
rows = {word: row for row, word in enumerate(data["words"])}
table = np.fromfile(folder / "vectors.f32", dtype=np.float32).reshape(len(data["words"]), -1)
table = np.vstack([table, np.zeros_like(table[:1])]).astype(sys.argv[2])
WORD = re.compile(r"\w+(?:['’-]\w+)*")


def score(text):
    words = table[[rows.get(word, -1) for word in WORD.findall(text.lower())]]
    total = words.sum(axis=0)
    rests = total - words
    length, rest_lengths = np.linalg.norm(total), np.linalg.norm(rests, axis=1)
    angular = (1 - rests @ total / (length * rest_lengths)) / 2
    magnitude = np.abs(length - rest_lengths) / length
    dimensional = (np.abs(words) * (1 + (words * total < 0).astype(table.dtype))).sum(axis=1)
    return angular * magnitude * dimensional


def nanoseconds_a_word():
    start = time.perf_counter_ns()
    words = sum(len(score(prompt)) for prompt in data["prompts"])
    return (time.perf_counter_ns() - start) / words


print(statistics.median(nanoseconds_a_word() for _ in range(15)))
