package org.sphalerite.formats.internal.lhe;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.internal.bridge.SharedFields;
import org.sphalerite.formats.internal.lhe.LheEventExtras.WeightForm;
import org.sphalerite.formats.internal.text.Encoder;
import org.sphalerite.formats.internal.text.Precision;
import org.sphalerite.support.text.TextBuffer;

/**
 * Writes Les Houches Event files (hep-ph/0609017; version 3.0 in arXiv:1405.1067). Parton densities
 * follow the particles as Pythia's {@code #pdf} line.
 */
public final class LheEncoder implements Encoder {

  private final RunInfo run;
  private final int digits;
  private final byte[][] weightTags;
  private final boolean joint;

  public LheEncoder(RunInfo run, int digits) {
    this.run = run;
    this.digits = digits;
    joint = JointProcess.isNeeded(run);
    List<String> tags = LheHeaderEncoder.weightTags(run);
    weightTags = new byte[tags.size()][];
    for (int i = 0; i < weightTags.length; i++) {
      weightTags[i] = TextBuffer.utf8(tags.get(i));
    }
  }

  @Override
  public void header(TextBuffer out) {
    out.put(LheHeaderEncoder.of(run));
  }

  @Override
  public void event(Event event, TextBuffer out) {
    if (event.convention() != Event.Convention.LES_HOUCHES) {
      throw new IllegalArgumentException("LHE takes only events in the Les Houches convention");
    }
    LheEventExtras extras = LheEventExtras.of(event);
    boolean grouped = event.group().size() > 1;
    if (grouped && event.startsGroup() && extras.before().isEmpty()) {
      out.put("<eventgroup>\n");
    }
    out.put(extras.before()).put("<event").put(extras.attributes()).put('>').newline();
    List<Particle> particles = event.particles();
    int process = joint ? JointProcess.CODE : event.processId();
    out.integer(particles.size()).field(process).field(event.weight(), digits);
    out.field(event.scale(), digits).field(event.alphaQed(), digits);
    out.field(event.alphaQcd(), digits).newline();
    int momentumDigits = Precision.digits(particles, digits);
    for (int i = 0; i < particles.size(); i++) {
      particle(particles.get(i), particles.size(), momentumDigits, out);
    }
    if (event.pdfInfo().isPresent()) {
      SharedFields.writeDensities(event.pdfInfo().get(), digits, out.put("#pdf")).newline();
    }
    if (joint) {
      out.put(JointProcess.COMMENT).field(event.processId()).newline();
    }
    out.put(extras.body()).put(extras.strayWeights());
    if (extras.weightForm() != WeightForm.UNMATCHED) {
      weights(event, extras.weightForm() == WeightForm.LISTED, out);
    }
    out.put("</event>\n");
    if (grouped && event.endsGroup() && !extras.after().contains("</eventgroup")) {
      out.put("</eventgroup>\n");
    }
    out.put(extras.after());
  }

  @Override
  public void footer(@Nullable Event last, TextBuffer out) {
    String epilogue =
        last == null ? LheRunExtras.of(run).epilogue() : LheEventExtras.of(last).epilogue();
    out.put("</LesHouchesEvents>\n").put(epilogue);
  }

  private static void particle(Particle particle, int count, int digits, TextBuffer out) {
    SharedFields.requireMothers(particle, count);
    out.integer(particle.pdgId()).field(particle.status());
    out.field(particle.firstMother()).field(particle.lastMother());
    out.field(particle.colour()).field(particle.anticolour());
    Encoder.momentum(particle, digits, out);
    out.field(particle.lifetime(), digits).field(particle.helicity(), digits).newline();
  }

  private void weights(Event event, boolean compact, TextBuffer out) {

    SharedFields.requireWeights(event, 1 + weightTags.length);
    if (weightTags.length == 0) {
      return;
    }
    out.put(compact ? "<weights>" : "<rwgt>\n");
    for (int i = 0; i < weightTags.length; i++) {
      if (compact) {
        out.field(event.weight(i + 1), digits);
      } else {
        // Herwig drops a weight that has no blanks around it.
        out.put(weightTags[i]).put(" ").number(event.weight(i + 1), digits).put(" </wgt>\n");
      }
    }
    out.put(compact ? " </weights>\n" : "</rwgt>\n");
  }
}
