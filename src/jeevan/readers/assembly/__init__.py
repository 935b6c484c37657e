"""Carries out a plan: the cells as numbers, each with its table, its age group and its place."""
