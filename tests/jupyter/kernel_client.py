"""A kernel under Jupyter's own client library, for the scenarios beside this file."""

import json
import sys
import time
import traceback
from pathlib import Path

import zmq
from jupyter_client.manager import KernelManager


class Notebook:
    def __init__(self, name="deno", **options):
        manager = KernelManager(kernel_name=name)
        manager.start_kernel(**options)
        self.attach(manager)

    def attach(self, manager):
        self.manager = manager
        self.pid = self.manager.provisioner.pid
        self.client = self.manager.client()
        self.client.start_channels()
        self.client.wait_for_ready(60)

    def run(self, code, **options):
        texts = []

        def hear(message):
            content = message["content"]
            data = content.get("data", {})
            texts.append(content.get("text") or data.get("text/plain") or content.get("evalue", ""))

        self.client.execute_interactive(code, output_hook=hear, timeout=60, **options)
        return "".join(texts)

    def messages(self, request_id):
        """What is published for a request, up to its "idle". All that comes meanwhile must belong to it."""
        started = False
        while True:
            message = self.client.get_iopub_msg(timeout=60)
            is_own = message["parent_header"].get("msg_id") == request_id
            assert is_own or not started or message["msg_type"] == "status", message
            started = started or is_own
            if is_own and message["content"].get("execution_state") == "idle":
                return
            if is_own:
                yield message

    def reply(self, request_id):
        while True:
            message = self.client.get_shell_msg(timeout=60)
            if message["parent_header"]["msg_id"] == request_id:
                return message["content"]

    def children(self, word=""):
        tasks = Path(f"/proc/{self.pid}/task").iterdir()
        pids = [int(pid) for task in tasks for pid in (task / "children").read_text().split()]
        return [pid for pid in pids if word in Path(f"/proc/{pid}/cmdline").read_text()]

    def socket(self):
        socket = zmq.Context.instance().socket(zmq.DEALER)
        socket.connect(f"tcp://{self.manager.ip}:{self.manager.shell_port}")
        return socket

    def close(self):
        self.client.stop_channels()
        self.manager.shutdown_kernel()


def request(code):
    return dict(code=code, silent=False, store_history=True, user_expressions={}, allow_stdin=False)


def is_alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except OSError:
        return False


def left_of(pids):
    for _ in range(200):
        if any(map(is_alive, pids)):
            time.sleep(0.05)
    return [pid for pid in pids if is_alive(pid)]


def megabytes(pid):
    return int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * 4096 / 1e6


def main(scenarios):
    """Runs the scenarios that the command line names, and prints what each saw as JSON. Those with a parameter share a kernel."""
    chosen = {name: scenarios[name] for name in sys.argv[1].split(",")}
    takes_kernel = any(scenario.__code__.co_argcount for scenario in chosen.values())
    books = [Notebook(*sys.argv[2:])] if takes_kernel else []
    outcomes = {}
    for name, scenario in chosen.items():
        try:
            outcomes[name] = dict(seen=scenario(*books[: scenario.__code__.co_argcount]))
        except Exception:
            outcomes[name] = dict(error=traceback.format_exc())
    print(json.dumps(outcomes))
    for book in books:
        book.close()
