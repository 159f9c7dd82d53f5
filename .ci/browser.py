"""Headless Chromium, for the checks of pages.

Chromium and chromedriver are taken from PATH, and installed from Debian's packages if they are missing.
PRIMITIVA names another command to run than ./primitiva.
"""
import contextlib
import json
import os
import pathlib
import re
import shlex
import shutil
import subprocess
import sys
import time
import urllib.request

ROOT = pathlib.Path(__file__).resolve().parent.parent
PRIMITIVA = shlex.split(os.environ["PRIMITIVA"]) if "PRIMITIVA" in os.environ else [ROOT / "primitiva"]
IS_ROOT = hasattr(os, "geteuid") and os.geteuid() == 0
FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
         "--disable-component-update", "--disable-sync", "--disable-dev-shm-usage", "--window-size=1280,1000"]


class Browser:
    """The few WebDriver commands that the checks need."""

    def __init__(self, port):
        self.address = f"http://127.0.0.1:{port}/session"
        options = {"binary": shutil.which("chromium"), "args": FLAGS + ["--no-sandbox"] * IS_ROOT}
        wanted = {"goog:chromeOptions": options, "goog:loggingPrefs": {"browser": "ALL"}}
        self.address += "/" + self.call("", {"capabilities": {"alwaysMatch": wanted}})["sessionId"]

    def call(self, path, body=None, method=None):
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(self.address + path, data, {"Content-Type": "application/json"}, method=method)
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=120) as reply:
            return json.load(reply)["value"]

    def on(self, selector, command, body):
        (element,) = self.call("/element", {"using": "css selector", "value": selector}).values()
        self.call(f"/element/{element}/{command}", body)

    def click(self, selector):
        self.on(selector, "click", {})

    def type(self, selector, text):
        self.on(selector, "value", {"text": text})

    def run(self, script, *args):
        return self.call("/execute/sync", {"script": script, "args": args})

    def texts(self, selector):
        return self.run("return [...document.querySelectorAll(arguments[0])].map(node => node.textContent)", selector)

    def expect(self, what, selector, test):
        wait_for(f"{what} in {selector}", lambda: self.texts(selector), test)

    def expect_no_errors(self):
        if errors := [entry for entry in self.call("/se/log", {"type": "browser"}) if entry["level"] == "SEVERE"]:
            sys.exit(f"the browser logged {errors}")


def wait_for(what, look, test):
    deadline = time.monotonic() + 20
    while not test(found := look()):
        if time.monotonic() > deadline:
            sys.exit(f"expected {what}, but found {str(found)[:1000]}")
        time.sleep(0.05)


@contextlib.contextmanager
def browser():
    install_chromium()
    driver = subprocess.Popen(["chromedriver", "--port=0"], stdout=subprocess.PIPE, text=True)
    try:
        started = next(filter(None, (re.search(r"successfully on port (\d+)", line) for line in driver.stdout)))
        session = Browser(started[1])
        try:
            yield session
        finally:
            session.call("", method="DELETE")
    finally:
        driver.terminate()
        driver.wait()


def install_chromium():
    if not (shutil.which("chromium") and shutil.which("chromedriver")):
        apt = ["sudo"] * (not IS_ROOT) + ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        subprocess.run([*apt, "update"], check=True)
        subprocess.run([*apt, "install", "-y", "--no-install-recommends", "chromium", "chromium-driver"], check=True)
