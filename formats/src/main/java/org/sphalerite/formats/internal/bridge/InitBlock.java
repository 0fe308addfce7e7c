package org.sphalerite.formats.internal.bridge;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Beam;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.internal.Limits;
import org.sphalerite.formats.internal.text.Cursor;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Row;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.TextBuffer;

/** The numbers of LHE's {@code <init>} block, which Sphalerite's HepMC3 files carry too. */
public final class InitBlock {
  public static final Row PROCESS =
      new Row(
          "rrri",
          "the cross section (XSECUP)",
          "the error of the cross section (XERRUP)",
          "the maximum weight (XMAXUP)",
          "the process code (LPRUP)");

  private static final Beam UNKNOWN = new Beam(0, 0, 0, 0);

  private final List<Beam> beams;
  private final int weightStrategy;
  private final int declared;
  private final List<Subprocess> processes = new ArrayList<>();

  /** Reads the first line. */
  public InitBlock(Cursor line) throws Fault {
    int code1 = line.integer("the first beam's code (IDBMUP)");
    int code2 = line.integer("the second beam's code (IDBMUP)");
    double energy1 = line.real("the first beam's energy (EBMUP)");
    double energy2 = line.real("the second beam's energy (EBMUP)");
    int group1 = line.integer("the first PDF group (PDFGUP)");
    int group2 = line.integer("the second PDF group (PDFGUP)");
    int set1 = line.integer("the first PDF set (PDFSUP)");
    int set2 = line.integer("the second PDF set (PDFSUP)");
    beams = List.of(new Beam(code1, energy1, group1, set1), new Beam(code2, energy2, group2, set2));
    weightStrategy = line.integer("the weight strategy (IDWTUP)");
    declared = line.count("processes (NPRUP)", Limits.ENTRIES);
  }

  public int declared() {
    return declared;
  }

  public int found() {
    return processes.size();
  }

  public void readProcess(Cursor line) throws Fault {
    double[] row = line.read(PROCESS, 0);
    processes.add(new Subprocess((int) row[3], row[0], row[1], row[2]));
  }

  public void addTo(RunInfo.Builder run) {
    run.beams(beams).weightStrategy(weightStrategy).processes(processes);
  }

  /** Returns the lines for a run. They are never rounded. */
  public static String text(RunInfo run) {
    List<Beam> beams = run.beams().isEmpty() ? List.of(UNKNOWN, UNKNOWN) : run.beams();
    if (beams.size() != 2) {
      throw new IllegalArgumentException("a run has two beams or none, not " + beams.size());
    }
    Beam first = beams.get(0);
    Beam second = beams.get(1);
    TextBuffer out = new TextBuffer(256);
    out.integer(first.pdgId()).field(second.pdgId());
    out.exactField(first.energy()).exactField(second.energy());
    out.field(first.pdfGroup()).field(second.pdfGroup());
    out.field(first.pdfSet()).field(second.pdfSet());
    out.field(run.weightStrategy()).field(run.processes().size()).newline();
    for (Subprocess process : run.processes()) {
      out.number(process.crossSection(), Decimal.EXACT_DIGITS).exactField(process.error());
      out.exactField(process.maximumWeight()).field(process.id()).newline();
    }
    return out.toString();
  }
}
