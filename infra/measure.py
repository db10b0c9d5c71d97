#!/usr/bin/env python3
"""Repeat the measurements of docs/performance.md. Needs Linux, an idle machine, and 20 GB of disk for the largest run."""
import argparse
import json
import os
import random
import shutil
import socket
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PARTS = ["kernels", "command", "large", "cluster"]
MANIFEST = "scenarios: [{ id: strong, magnitude: 6.2, pga_g: 0.35 }]\nground: { water_depth_m: 0.94, area_ratio: 0.8 }\n"


def on_core(core: int, *command: str | Path) -> list[str | Path]:
    return ["taskset", "-c", str(core), *command]


def write_campaign(folder: Path, count: int, seed: int = 0, every: int = 1, manifest: str = MANIFEST) -> Path:
    """Copies of one real sounding, each scaled a little so that none is reused for another."""
    sounding = Path(os.environ["GEOPIPELINE_REFERENCE_DATA"]) / "liquefaction/liquepy-standard-1.csv"
    header, *rows = (line.split(",") for line in sounding.read_text().splitlines())
    folder.mkdir()
    (folder / "campaign.yaml").write_text(manifest)
    draw = random.Random(seed)
    for number in range(count):
        tip, sleeve = draw.uniform(0.8, 1.25), draw.uniform(0.8, 1.25)
        lines = [f"{z},{float(qc) * tip:.3f},{float(fs) * sleeve:.2f},{u2}\n" for z, qc, fs, u2 in rows[::every]]
        (folder / f"CPT-{number:05}.csv").write_text(",".join(header) + "\n" + "".join(lines))
    return folder


def time_runs(name: str, tool: Path, campaign: Path, out: Path, repeats: int, fresh: bool = True) -> None:
    seconds, peaks_mb = [], []
    for _ in range(repeats):
        if fresh:
            shutil.rmtree(out, ignore_errors=True)
        os.sync()
        started = time.perf_counter()
        process = subprocess.Popen([tool, "run", campaign, "--out", out], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            sys.exit(f"{name} failed")
        seconds.append(time.perf_counter() - started)
        peaks_mb.append(usage.ru_maxrss / 1024)
    print(f"{name}: median {statistics.median(seconds):.2f} s ({min(seconds):.2f} to {max(seconds):.2f}),"
          f" {statistics.median(peaks_mb):.0f} MB", flush=True)


def kernels(peers: Path | None, pattern: str) -> None:
    project = ROOT / "tests/GeoPipeline.Benchmarks"
    subprocess.run(["dotnet", "build", "-c", "Release", "-v", "q", project], check=True)
    with tempfile.TemporaryDirectory() as artifacts:
        command = on_core(0, "dotnet", project / "bin/Release/net10.0/GeoPipeline.Benchmarks.dll", "--filter", pattern)
        subprocess.run([*command, "--artifacts", artifacts], check=True, stdout=subprocess.DEVNULL)
        for table in sorted(Path(artifacts).rglob("*-github.md")):
            print(table.name, *(line for line in table.read_text().splitlines() if line.startswith("|")), sep="\n", flush=True)
    for script in sorted(peers.glob("*.py")) if peers else []:
        subprocess.run(on_core(0, sys.executable, script), check=True, env={**os.environ, "OMP_NUM_THREADS": "1"})


def whole_command(tool: Path, scratch: Path) -> None:
    out = scratch / "out"
    time_runs("The example harbour", tool, ROOT / "examples/harbour", out, repeats=3)
    for count in (1, 100, 1000):
        campaign = write_campaign(scratch / f"bulk-{count}", count)
        time_runs(f"{count} soundings", tool, campaign, out, repeats=5)
    time_runs("The same again", tool, campaign, out, repeats=5, fresh=False)
    (campaign / "campaign.yaml").write_text(MANIFEST + "reading_tables: false\n")
    time_runs("The same without reading tables", tool, campaign, out, repeats=3)


@contextmanager
def serving(command: list[str | Path], settings: dict[str, str]) -> Iterator[str]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        url = f"http://127.0.0.1:{probe.getsockname()[1]}"
    with subprocess.Popen([*command, "--urls", url], env={**os.environ, **settings}, stdout=subprocess.DEVNULL) as process:
        try:
            while not answers(f"{url}/health/ready"):
                if process.poll() is not None:
                    sys.exit("A service did not start.")
                time.sleep(0.2)
            yield url
        finally:
            process.terminate()


def answers(url: str) -> Any:
    try:
        with urllib.request.urlopen(url) as response:
            return json.load(response)
    except OSError:
        return None


def time_campaign(name: str, tool: Path, url: str, campaign: Path) -> None:
    submitted = subprocess.run([tool, "submit", campaign, "--server", url], check=True, capture_output=True, text=True)
    started = time.perf_counter()
    while not (status := answers(f"{url}/api/v1/campaigns/{submitted.stdout.strip()}"))["ended_at"]:
        time.sleep(0.1)
    seconds, tasks = time.perf_counter() - started, status["tasks"]["done"] - status["tasks"]["reused"]
    print(f"{name}: {status['state']}, {tasks} tasks in {seconds:.1f} s, {tasks / seconds:.0f} a second", flush=True)


def cluster(tool: Path, scratch: Path) -> None:
    """On RabbitMQ and PostgreSQL, with a shared folder: the S3 server of the tests is too slow to time."""
    control, servers = ROOT / "infra/backing-services", scratch / "servers"
    with ExitStack() as running:
        running.callback(lambda: subprocess.run([control, "stop", servers]))
        for server in ("rabbitmq", "postgres"):
            printed = subprocess.run([control, "start", servers, server], check=True, capture_output=True, text=True).stdout
        given = {line.split("=")[0].removeprefix("export GEOPIPELINE_TEST_"): line.split("'")[1] for line in printed.splitlines()}
        settings = {"GEOPIPELINE_BROKER": given["AMQP_URL"], "GEOPIPELINE_DATABASE": given["POSTGRES"],
                    "GEOPIPELINE_DATA": str(scratch / "shared")}
        url = running.enter_context(serving([tool, "serve", "--role", "ingestion", "--role", "coordinator", "--role", "reporting"], settings))
        sampling = MANIFEST + "reliability: { samples: 1000000 }\n"
        for workers in (1, 2):
            running.enter_context(serving(on_core(workers - 1, tool, "serve", "--role", "worker"), settings))
            for name, count in (("Warming up", 3), (f"Monte Carlo on {workers} workers", 12)):
                folder = scratch / f"sampled-{workers}-{count}"
                time_campaign(name, tool, url, write_campaign(folder, count, seed=10 * workers + count, manifest=sampling))
        time_campaign("Tiny tasks", tool, url, write_campaign(scratch / "tiny", 2000, seed=1, every=250))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--filter", default="*", help="which kernels, as a glob")
    parser.add_argument("--peers", type=Path, help="a folder of scripts that time other programs; each is run on the kernels' core")
    parser.add_argument("--tool", type=Path, help="an installed geopipeline; by default this checkout is packed and installed")
    options = parser.parse_args()
    if "GEOPIPELINE_REFERENCE_DATA" not in os.environ:
        parser.error("set GEOPIPELINE_REFERENCE_DATA: see docs/performance.md")

    if "kernels" in options.only:
        kernels(options.peers, options.filter)
    with tempfile.TemporaryDirectory() as folder:
        scratch, tool = Path(folder), options.tool or Path(folder) / "tool/geopipeline"
        scratch.chmod(0o711)  # PostgreSQL runs as its own user.
        if not options.tool and options.only != ["kernels"]:
            subprocess.run(["dotnet", "pack", "-v", "q", ROOT / "services/GeoPipeline.Host", "-o", scratch / "packages"], check=True)
            subprocess.run(["dotnet", "tool", "install", "GeoPipeline", "--tool-path", tool.parent, "--source", scratch / "packages"], check=True)
        if "command" in options.only:
            whole_command(tool, scratch)
        if "cluster" in options.only:
            cluster(tool, scratch)
        if "large" in options.only:
            time_runs("10000 soundings", tool, write_campaign(scratch / "bulk-10000", 10000), scratch / "out", repeats=1)


if __name__ == "__main__":
    main()
