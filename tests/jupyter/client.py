"""Drives the kernel with Jupyter's own client library. Prints what a scenario saw, as JSON."""

import json
import os
import signal
import statistics
import sys
import time
from pathlib import Path

import zmq
from jupyter_client.manager import KernelManager
from jupyter_client.session import Session


class Notebook:
    def __init__(self, name="deno"):
        self.manager = KernelManager(kernel_name=name)
        self.manager.start_kernel()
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


def signatures(book):
    book.run("let ran = [];")
    socket = book.socket()
    for key in [b"wrong", b""]:
        # The relay would sign the first again, since it rewrites a question.
        for code in ["classify?", "ran.push('forged')"]:
            Session(key=key).send(socket, "execute_request", request(code))
    socket.send_multipart([b"no", b"message"])
    right = Session(key=book.manager.session.key)
    sent = right.send(socket, "execute_request", request("ran.push('signed')"))
    assert socket.poll(30_000)
    _, reply = right.recv(socket)
    return [reply["parent_header"]["msg_id"] == sent["header"]["msg_id"], book.run("ran")]


def lost_client(book):
    book.run("let kept = 0;")
    for _ in range(5):
        socket = book.socket()
        session = Session(key=book.manager.session.key)
        session.send(socket, "kernel_info_request", {})
        assert socket.poll(30_000)
        for _ in range(3):
            session.send(socket, "execute_request", request("await new Promise((go) => setTimeout(go, 50)); kept++"))
            session.send(socket, "kernel_info_request", {})
        socket.close(linger=5000)
    for _ in range(300):
        if book.run("kept") == "15":
            break
        time.sleep(0.1)
    return book.run("kept")


def lost_checker(book):
    book.run("const kept = countTrees(6);")
    os.kill(book.children("check/main.ts")[0], signal.SIGKILL)
    seen = [book.run("kept"), book.run("kept === 6")]
    os.kill(book.children("check/main.ts")[0], signal.SIGSTOP)
    seen.append(book.run("const more = kept + 1n; more"))
    for _ in range(100):
        text = book.run("more === 7")
        if "not checked" not in text:
            break
        time.sleep(0.3)
    return seen + [text]


def prompt(book):
    reply = book.client.session.msg("input_reply", dict(status="ok", value="7"))
    answer = lambda _: book.client.stdin_channel.send(reply)
    return book.run("path(Number(prompt('Order?'))).size", allow_stdin=True, stdin_hook=answer)


def interrupt_alone(book):
    """Some clients signal only the process that they started."""
    book.run("const kept = 42;")
    book.client.execute("for (;;) path(3).edges();")
    time.sleep(1)
    os.kill(book.pid, signal.SIGINT)
    return [book.client.get_shell_msg(timeout=30)["content"]["evalue"], book.run("kept")]


def footprint(book):
    book.run("1")
    pids = [book.pid] + book.children()
    sockets = {os.readlink(fd) for pid in pids for fd in Path(f"/proc/{pid}/fd").iterdir()}
    rows = [row.split() for name in ["tcp", "tcp6"] for row in Path(f"/proc/net/{name}").read_text().splitlines()[1:]]
    listening = {row[1].split(":")[0] for row in rows if row[3] == "0A" and f"socket:[{row[9]}]" in sockets}
    key = book.manager.session.key
    shown = [pid for pid in pids for name in ["cmdline", "environ"] if key in Path(f"/proc/{pid}/{name}").read_bytes()]
    files = [path.name for path in Path(os.environ["TMPDIR"]).iterdir() if str(path) != book.manager.connection_file]
    book.manager.restart_kernel()
    after_restart = left_of(pids)
    book.pid = book.manager.provisioner.pid
    book.client.wait_for_ready(60)
    again = book.run("countTrees(6)")
    pids = book.children()
    os.kill(book.pid, signal.SIGKILL)
    return dict(listening=sorted(listening), shown=shown, files=files, again=again, left=after_restart + left_of(pids))


def timings(book):
    """Seconds for the first cell, and the median of the last hundred of 2,000."""

    def timed(code):
        began = time.perf_counter()
        assert "oddcut:" not in book.run(code)
        return time.perf_counter() - began

    first = timed("const o = await import(Deno.env.get('ODDCUT')), t0 = o.path(5);")
    cell = "const t{1} = t{0}.relabel((v) => v), n{1} = o.allTrees(5).filter((t) => t.order === t{1}.order).toArray().length; n{1}"
    times = [timed(cell.format(i, i + 1)) for i in range(2000)]
    return [first, statistics.median(times[:100]), statistics.median(times[-100:])]


if __name__ == "__main__":
    notebook = Notebook(*sys.argv[2:])
    try:
        print(json.dumps(globals()[sys.argv[1]](notebook)))
    finally:
        notebook.close()
