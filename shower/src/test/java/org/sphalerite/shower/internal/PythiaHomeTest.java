package org.sphalerite.shower.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sphalerite.support.text.Resources;

class PythiaHomeTest {
  @Test
  void theTableOfWheelsIsForThesePins() {
    assertThat(Resources.text(PythiaHome.class, "requirements.txt").lines())
        .as("new pins need PythiaHome, python/hooks.py, systems.csv and install.md checked")
        .containsExactly(
            "pythia8mc==8.317.2",
            "numpy==2.4.6; python_version >= \"3.11\"",
            "numpy==2.0.2; python_version < \"3.11\"");
  }
}
