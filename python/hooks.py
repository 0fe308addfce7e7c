"""Hatchling's hooks. They take all from the Java project, so that nothing is stated twice."""

from __future__ import annotations

import re
import subprocess
import tempfile
import zipfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface

JAR = "cli/target/sphalerite.jar"
LAUNCHER = "cli/src/dist/bin/sphalerite"
WORKER_NEEDS = "shower/src/main/resources/org/sphalerite/shower/internal/requirements.txt"
NOTICE = re.compile(r"META-INF/(LICENSE|NOTICE|THIRD-PARTY)[^/]*")

# Where Pythia has a wheel, as in PythiaHome.java. Elsewhere pip would start to compile it.
# Darwin 20 to 23 are macOS 11 to 14. They are named one by one because some releases of pip fail
# on any comparison with platform_release where that is not a plain number, as on most Linuxes.
NEW_MACOS = " and ".join(f'"Version {old}." not in platform_version' for old in range(20, 24))
HAS_PYTHIA = (
    'implementation_name == "cpython" and python_version < "3.14" and ('
    'sys_platform == "linux" and platform_machine == "x86_64" or '
    f'sys_platform == "darwin" and platform_machine == "arm64" and {NEW_MACOS})'
)


def where_pythia_has_a_wheel(requirement: str) -> str:
    pin, _, marker = requirement.partition(";")
    return f"{pin}; {HAS_PYTHIA}" + (f" and ({marker.strip()})" if marker else "")


class Metadata(MetadataHookInterface):
    """Reads the version from the pom, and the extra "shower" from what --install installs."""

    def update(self, metadata: dict[str, Any]) -> None:
        pom = ElementTree.parse(Path(self.root, "pom.xml"))
        metadata["version"] = pom.findtext("{*}version", "").replace("-SNAPSHOT", ".dev0")
        metadata["description"] = pom.findtext("{*}description")
        needs = Path(self.root, WORKER_NEEDS).read_text(encoding="utf-8").splitlines()
        metadata["optional-dependencies"] = {"shower": list(map(where_pythia_has_a_wheel, needs))}


class Contents(BuildHookInterface[Any]):
    """Adds the jar, the tarball's launcher, and the notices that the jar holds."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            raise SystemExit(
                "sphalerite: there is no editable install. In a clone, ./sphalerite does that"
                " job: it builds again whenever the sources have changed."
            )
        # The clone's launcher builds a jar that is missing or stale, or says why it cannot.
        build = ["/bin/sh", str(Path(self.root, "sphalerite")), "--version"]
        if subprocess.run(build, stdin=subprocess.DEVNULL, check=False).returncode != 0:
            raise SystemExit(
                "sphalerite: no wheel was made, for the reason above. A ready-made wheel needs"
                " neither Maven nor Java; see docs/install.md."
            )
        files = build_data["force_include"]
        files[JAR] = "sphalerite/sphalerite.jar"
        files[LAUNCHER] = "sphalerite/launcher.sh"
        # Not in dist-info, where tools would take them for Sphalerite's own licence.
        self.notices = tempfile.TemporaryDirectory()
        with zipfile.ZipFile(Path(self.root, JAR)) as jar:
            for name in filter(NOTICE.fullmatch, jar.namelist()):
                copy = jar.extract(name, self.notices.name)
                files[copy] = name.replace("META-INF", "sphalerite/licenses")

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.notices.cleanup()
