"""Wires the stages together. The screen, `extract` and drills all run this one pipeline.

Only the owner's thread, in `Pipeline.pump`, touches the incident. One thread reads the input and another runs the
recogniser; they hand their results over through queues.
"""

from medcomm.pipeline.pipeline import LONGEST_LINE, Pipeline
from medcomm.pipeline.proposing import Alter

__all__ = ["LONGEST_LINE", "Alter", "Pipeline"]
