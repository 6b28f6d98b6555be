"""Sim-EA as a user of DEAP would write it, with DEAP's operators: deap_sim_ea.py INSTANCE GENERATIONS."""

import json
import random
import sys
import time

from deap import base, creator, tools

SUBPROBLEMS = 20
CROSSOVERS = [
    tools.cxPartialyMatched,
    tools.cxOrdered,
    lambda a, b: tools.cxUniformPartialyMatched(a, b, 1 / 3),
]

creator.create("Fitness", base.Fitness, weights=(1.0,))
creator.create("Order", list, fitness=creator.Fitness)


class Problem:
    def __init__(self, document: dict) -> None:
        index = {node["id"]: place for place, node in enumerate(document["nodes"])}
        self.values = [node["values"] for node in document["nodes"]]
        self.neighbours: list[list[int]] = [[] for _ in index]
        for link in document["links"]:
            self.neighbours[index[link["source"]]].append(index[link["target"]])
            self.neighbours[index[link["target"]]].append(index[link["source"]])
        self.outbreaks = {index[vertex] for vertex in document["graph"]["burning"]}
        self.firefighters = document["graph"]["firefighters"]

    def saved(self, order: list[int]) -> list[float]:
        untouched = set(order) - self.outbreaks
        proposals = (vertex for vertex in order if vertex in untouched)
        front, defended = self.outbreaks, []
        while front:
            for _, vertex in zip(range(self.firefighters), proposals):
                untouched.remove(vertex)
                defended.append(vertex)
            front = {other for vertex in front for other in self.neighbours[vertex]} & untouched
            untouched -= front
        return [sum(self.values[vertex][which] for vertex in [*untouched, *defended]) for which in (0, 1)]


def scored(order: list[int], saved: list[float], subproblem: int) -> list[int]:
    specimen = creator.Order(order)
    share = subproblem / (SUBPROBLEMS - 1)
    specimen.saved = saved
    specimen.fitness.values = (share * saved[0] + (1 - share) * saved[1],)
    return specimen


def breed(problem: Problem, group: list, subproblem: int) -> list:
    parents = tools.selTournament(group, len(group), 2)
    children = []
    for a, b in zip(parents[::2], parents[1::2]):
        for child in random.choice(CROSSOVERS)(list(a), list(b)):
            if random.random() < 0.05:
                tools.mutShuffleIndexes(child, 2 / len(child))
            children.append(scored(child, problem.saved(child), subproblem))
    return tools.selBest(children + group, len(group))


def main(path: str, generations: int) -> None:
    with open(path, encoding="utf-8") as file:
        problem = Problem(json.load(file))
    size = len(problem.values)
    orders = ([random.sample(range(size), size) for _ in range(size)] for _ in range(SUBPROBLEMS))
    groups = [[scored(order, problem.saved(order), index) for order in each] for index, each in enumerate(orders)]
    began = time.perf_counter()
    for _ in range(generations):
        groups = [breed(problem, group, index) for index, group in enumerate(groups)]
        for index, group in enumerate(groups):
            others = sorted(set(range(SUBPROBLEMS)) - {index}, key=lambda other: -abs(other - index))
            source = groups[random.choices(others, range(1, SUBPROBLEMS))[0]]
            migrants = [scored(each, each.saved, index) for each in source[: size // 10]]
            group[:] = tools.selBest(group + migrants, size)
    print(json.dumps({"seconds": time.perf_counter() - began}))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
