"""Scenarios of the relay's connections and processes."""

import os
import signal
import socket as tcp
import statistics
import subprocess
import sys
import time
from pathlib import Path

from jupyter_client.manager import KernelManager
from jupyter_client.session import Session

from kernel_client import left_of, main, megabytes, request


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
    ask = "path(Number(prompt('Order?'))).size"
    answered = book.run(ask, allow_stdin=True, stdin_hook=lambda _: book.client.input("7"))
    stopped = book.run(ask, allow_stdin=True, stdin_hook=lambda _: book.manager.interrupt_kernel())
    return [answered, stopped, book.run("prompt('Order?')", allow_stdin=False)]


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


def bare_requests(book):
    """Requests with no optional field, and a silent one."""

    def send(kind, **content):
        message = book.client.session.msg(kind, content)
        book.client.shell_channel.send(message)
        kinds = [each["msg_type"] for each in book.messages(message["msg_id"])]
        return kinds, book.reply(message["msg_id"])

    bare, first = send("execute_request", code="console.log(1); 2")
    silent, second = send("execute_request", code="console.log(1); await show(1); 2", silent=True)
    _, third = send("execute_request", code="", user_expressions=dict(good="1 + 1", bad="nothing"))
    values = third["user_expressions"]
    others = [send(f"{name}_request", code="pat")[1]["status"] for name in ["complete", "inspect", "history", "comm_info"]]
    counts = [reply["execution_count"] for reply in [first, second, third]]
    return dict(bare=bare, silent=silent, counts=counts, values=[values["good"]["data"], values["bad"]["ename"]], others=others)


def timer_after_silence(book):
    """What a timer of an earlier cell prints after a silent request."""
    book.run("setTimeout(() => console.log('late'), 1000); 1")
    book.client.execute("2", silent=True)
    while True:
        message = book.client.get_iopub_msg(timeout=30)
        if message["msg_type"] == "stream":
            return message["content"]["text"]


def unsigned_flood(book):
    """Whether each kind of endless message is cut off, and the growth of the relay in MB."""
    book.run("const kept = 42;")
    before = megabytes(book.pid)
    greeting = (b"\xff" + bytes(8) + b"\x7f\x03\x00NULL").ljust(64, b"\0") + b"\x04\x06\x05READY"
    floods = [(b"\x02" + (1 << 40).to_bytes(8, "big"), bytes(1 << 16)), (b"", b"\x01\x00" * (1 << 15))]
    cut = []
    for port in [book.manager.shell_port, book.manager.hb_port, book.manager.iopub_port]:
        for start, more in floods:
            with tcp.create_connection(("127.0.0.1", port), timeout=30) as connection:
                try:
                    connection.sendall(greeting + start)
                    for _ in range(4000):
                        connection.sendall(more)
                    cut.append(False)
                except ConnectionError:
                    cut.append(True)
    return [all(cut), megabytes(book.pid) - before, book.run("kept")]


def busy_microtask(book):
    """The heap fills in async code that the cell has started, just as the cell ends."""
    return book.run("const count = async () => { await 0; return range(1.5e6).map(String).length; }; count()")


def early_interrupts(book):
    """Signals the group of processes all through a start."""
    manager = KernelManager(kernel_name="deno")
    manager.start_kernel()
    pid = manager.provisioner.pid
    # No program can listen for a signal before its first line runs.
    while not any(Path(f"/proc/{pid}/task/{task}/children").read_text() for task in os.listdir(f"/proc/{pid}/task")):
        time.sleep(0.005)
    for _ in range(5):
        os.killpg(pid, signal.SIGINT)
        manager.interrupt_kernel()
        time.sleep(0.05)
    book.close()
    book.attach(manager)
    return book.run("countTrees(6)")


def killed_jupyter():
    """The processes that are left once the program that started the kernel is killed."""
    code = "from kernel_client import *; b = Notebook(); b.client.execute('for (;;);'); print(b.pid, *b.children(), flush=True); time.sleep(60)"
    jupyter = subprocess.Popen([sys.executable, "-Bc", code], stdout=subprocess.PIPE, cwd=Path(__file__).parent)
    pids = [int(pid) for pid in jupyter.stdout.readline().split()]
    jupyter.kill()
    return [len(pids), left_of(pids)]


def checker_memory(book):
    for i in range(300):
        book.run(f"allTrees(5).filter((t) => classify(t, 0, {i + 1}).weightable).toArray().length")
    return megabytes(book.children("check/main.ts")[0])


main(globals())
