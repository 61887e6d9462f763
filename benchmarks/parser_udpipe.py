"""gfud's parser beside UDPipe 1's, both at their defaults and with gold tags.

    pip install ufal.udpipe
    python benchmarks/parser_udpipe.py TRAIN.conllu TEST.conllu

Times are CPU seconds on one core. Parsing is from CoNLL-U text to CoNLL-U text, with the model
loaded afresh for each round, so that nothing is remembered of the test words.
"""

import argparse
import tempfile
import time
from pathlib import Path
from statistics import median

from ufal import udpipe

ROUNDS = 5


def timed(work, *arguments):
    start = time.process_time()
    return work(*arguments), time.process_time() - start


def train_udpipe(text, path):
    reader, sentences = udpipe.InputFormat.newConlluInputFormat(), udpipe.Sentences()
    reader.setText(text)
    while reader.nextSentence(sentence := udpipe.Sentence()):
        sentences.push_back(sentence)
    error = udpipe.ProcessingError()
    model = udpipe.Trainer.train(
        "morphodita_parsito", sentences, udpipe.Sentences(), "none", "none", "", error
    )
    if error.occurred():
        raise SystemExit(error.message)
    path.write_bytes(model)


def load_udpipe(path):
    model = udpipe.Model.load(str(path))
    return lambda text: udpipe.Pipeline(model, "conllu", "none", "", "conllu").process(text)


def train_gfud(text, path):
    from gfud.formats import conllu
    from gfud.parser.settings import TrainingSettings
    from gfud.parser.training import train

    train(conllu.loads(text), TrainingSettings(tagger=False)).save(path)


def load_gfud(path):
    from gfud.formats import conllu
    from gfud.parser.model import Model

    model = Model.load(path)
    return lambda text: conllu.dumps(model.parse_all(conllu.loads(text, trees=False)))


def report(name, gold, parsed, training, parsing):
    from gfud.evaluate.scores import score
    from gfud.formats import conllu

    scores = score(conllu.loads(gold), conllu.loads(parsed))
    speed = scores.measures["UAS"].gold / median(parsing)
    print(f"| {name} | {scores['UAS']:.2f} | {scores['LAS']:.2f} | {training:.0f} | {speed:,.0f} |")


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("train", type=Path)
    options.add_argument("test", type=Path)
    paths = options.parse_args()
    train, test = (path.read_text("utf-8") for path in (paths.train, paths.test))
    systems = {"UDPipe": (train_udpipe, load_udpipe), "gfud": (train_gfud, load_gfud)}
    training, parsed, parsing = {}, {}, {name: [] for name in systems}
    with tempfile.TemporaryDirectory() as folder:
        for name, (learn, _) in systems.items():
            _, training[name] = timed(learn, train, Path(folder, name))
        for _ in range(ROUNDS):  # in turns, so that both meet the same load on the machine
            for name, (_, load) in systems.items():
                parsed[name], seconds = timed(load(Path(folder, name)), test)
                parsing[name].append(seconds)
    print("| Parser | UAS | LAS | Training, s | Words a second |\n|---|---|---|---|---|")
    for name in systems:
        report(name, test, parsed[name], training[name], parsing[name])


if __name__ == "__main__":
    main()
