"""A pickle of one of the generator's functions may name it here."""

from azar.generator import Generator

OtherContinuous = Generator
