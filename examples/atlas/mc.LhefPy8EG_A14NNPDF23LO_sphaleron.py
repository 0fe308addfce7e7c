# mypy: ignore-errors
# ruff: noqa: F821
"""Athena's job options for sphalerons, showered by Pythia 8 with the A14 tune.

They are written from Athena's source, and have not been run in Athena. Athena unpacks the tar,
and looks for a file with the tar's name up to ".tar", which must hold more events than the job
makes. Run these lines in an empty folder, with this file alone in the folder JOB_OPTIONS:

    sphalerite generate --preset lhc -n 11000 --seed 1 -o sphaleron._00001.events
    tar -czf sphaleron._00001.tar.gz sphaleron._00001.events
    Gen_tf.py --jobConfig JOB_OPTIONS --ecmEnergy 13600 --randomSeed 1 --firstEvent 1 \\
        --inputGeneratorFile sphaleron._00001.tar.gz --outputEVNTFile EVNT.root
"""

evgenConfig.description = "Electroweak sphalerons from Sphalerite"
evgenConfig.keywords = ["BSM", "exotic"]
# Athena refuses a generator that it does not know, and this is its name for any LHE file.
evgenConfig.generators = ["Lhef"]
evgenConfig.nEventsPerJob = 10000
evgenConfig.inputFilesPerJob = 1

# Sphalerite needs no setting of its own: the file's <slha> block declares its particles.
include("Pythia8_i/Pythia8_A14_NNPDF23LO_EvtGen_Common.py")
include("Pythia8_i/Pythia8_LHEF.py")
