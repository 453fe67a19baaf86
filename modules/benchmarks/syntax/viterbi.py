"""Times NLTK's ViterbiParser and `tandem syntax parse` on one grammar and the same sentences.

The grammar is the treebank grammar of gum's training trees. Times are CPU seconds, without start-up
and the reading of the grammar. Tandem parses the sentences many times over, to be measurable.
"""

import math
import re
import resource
import subprocess
import sys
import time
from pathlib import Path

import nltk

SENTENCES = 6
LENGTHS = range(10, 16)
REPEATS = 100


def trees(file: Path) -> list[nltk.Tree]:
    read = [nltk.Tree.fromstring(line) for line in file.read_text("utf-8").splitlines()]
    for tree in read:
        for node in tree.subtrees():
            # Function tags go, and NLTK's notation allows only plain names.
            label = re.sub(r"(?<=[A-Z])-[A-Z].*", "", node.label())
            node.set_label(re.sub(r"\W", lambda sign: f"_{ord(sign.group())}", label))
    return read


def notation(grammar: nltk.PCFG) -> str:
    def spell(term: object) -> str:
        if isinstance(term, str):
            return f'"{term}"' if "'" in term else f"'{term}'"
        return str(term)

    rules = (
        f"{rule.lhs()} -> {' '.join(map(spell, rule.rhs()))} [{rule.prob():.15f}]\n"
        for rule in grammar.productions()
    )
    return "%start ROOT\n" + "".join(rules)


def run(command: list[str], text: str) -> tuple[float, list[str]]:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return seconds, done.stdout.splitlines()


def main(tandem: str, gum: str, scratch: str) -> None:
    train = trees(Path(gum, "train.ptb"))
    rules = [rule for tree in train for rule in tree.productions()]
    file = Path(scratch, "gum.pcfg")
    file.write_text(notation(nltk.induce_pcfg(nltk.Nonterminal("ROOT"), rules)), "utf-8")
    grammar = nltk.PCFG.fromstring(file.read_text("utf-8"))
    known = {word for tree in train for word in tree.leaves()}
    tests = (tree.leaves() for tree in trees(Path(gum, "test.ptb")))
    sentences = [s for s in tests if len(s) in LENGTHS and known.issuperset(s)][:SENTENCES]

    command = [tandem, "syntax", "parse", "--grammar", str(file)]
    run(command, "")  # The launcher may have to build.
    idle, _ = run(command, "")
    busy, lines = run(command, "".join(" ".join(s) + "\n" for s in sentences) * REPEATS)
    ours = (busy - idle) / REPEATS

    parser = nltk.ViterbiParser(grammar)
    began = time.process_time()
    best = [next(parser.parse(sentence)).prob() for sentence in sentences]
    theirs = time.process_time() - began

    for probability, line in zip(best, lines):
        if not math.isclose(probability, float(line.split("\t")[1]), rel_tol=1e-5):
            sys.exit(f"NLTK's probability is {probability}, unlike that of {line}")
    print(f"{len(grammar.productions())} rules, {len(sentences)} sentences, equal probabilities")
    print(f"NLTK {nltk.__version__} {theirs:.1f} s, Tandem {ours:.4f} s, ratio {theirs / ours:.0f}")


if __name__ == "__main__":
    main(*sys.argv[1:])
