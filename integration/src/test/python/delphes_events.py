"""Prints a line for each event of Delphes's outputs: the file, σ in pb, and the weights."""

import sys

import ROOT

ROOT.gSystem.Load("libDelphes")
for name in sys.argv[1:]:
    with ROOT.TFile.Open(name) as file:
        for entry in file["Delphes"]:
            weights = [each.Weight for each in entry.Weight]
            print(name, entry.Event[0].CrossSection, *weights)
