"""Scenarios of what reaches the screen, and of the queue of cells."""

import threading
import time

import nbformat
from nbclient import NotebookClient

from kernel_client import main, megabytes


def brief(output):
    return output.get("text") or output.get("data", {}).get("text/plain") or output.get("evalue")


def notebook_outputs():
    """The texts of each cell's outputs, as nbclient saves them."""
    cells = [
        "for (let i = 0; i < 50_000; i++) console.log(i, 'é😀'.repeat(i % 5))",
        "for (let i = 1; i <= 400; i++) { console.log('caption', i); await show(i % 40 ? `display ${i}` : path(i / 40)); }",
        "for (const n of [2, 3]) { console.log(n); show(path(n)); console.error('after'); } 'value'",
        "console.log('before'); show(path(4)); throw new Error('failed')",
        "process.stdout.write('a'); Deno.stdout.writeSync(Uint8Array.of(98)); console.table([1]); 5n",
    ]
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell) for cell in cells])
    NotebookClient(notebook, kernel_name="deno", allow_errors=True).execute()
    nbformat.validate(notebook)
    return [[brief(output) for output in cell.outputs] for cell in notebook.cells]


def line_before_work(book):
    """The cell is busy until the line has been seen."""
    code = "console.log('first'); for (;;) try { Deno.statSync('seen'); break; } catch {} 'second'"
    texts = []
    for message in book.messages(book.client.execute(code)):
        if message["msg_type"] in ["stream", "execute_result"]:
            texts.append(brief(message["content"]))
            open("seen", "w").close()
    return texts


def large_display(book):
    shown = book.run("await Deno.jupyter.display({ 'text/plain': 'x'.repeat(30e6) }, { raw: true })")
    return [len(shown), book.run("1 + 1")]


def endless_printing(book):
    book.run("const kept = 42;")
    pids = [book.pid] + book.children("jupyter")
    sent = book.client.execute("for (let i = 0;; i++) console.log(i, 'x'.repeat(100))")
    lines, sizes, errors = 0, [], []
    for message in book.messages(sent):
        for line in message["content"].get("text", "").splitlines():
            assert int(line.split()[0]) == lines
            lines += 1
            if lines in [20_000, 70_000]:
                sizes.append(sum(map(megabytes, pids)))
            if lines == 70_000:
                book.manager.interrupt_kernel()
        errors += [message["content"]["ename"]] if message["msg_type"] == "error" else []
    return [sizes[1] - sizes[0], errors, book.run("kept")]


def stalled_client(book):
    """A client that reads nothing is told what it missed. Gives the displays that it got, and that line."""
    book.client.iopub_channel.socket.rcvhwm = 1
    book.client.iopub_channel.socket.disconnect(book.client._make_url("iopub"))
    book.client.iopub_channel.socket.connect(book.client._make_url("iopub"))
    book.client.wait_for_ready(60)
    sent = book.client.execute("for (let i = 0; i < 80; i++) await Deno.jupyter.display({ 'text/plain': 'x'.repeat(1e6) }, { raw: true })")
    book.reply(sent)
    messages = list(book.messages(sent))
    displays = sum(message["msg_type"] == "display_data" for message in messages)
    return [displays, "".join(message["content"].get("text", "") for message in messages)]


def run_all(book):
    """For each way in which a cell can end: its status, that of the cell behind it, and what it showed."""

    def first_of_two(code, stop=False, **options):
        sent = [book.client.execute(code, **options), book.client.execute("ran++")]
        texts = []
        for message in book.messages(sent[0]):
            if message["msg_type"] in ["stream", "error"]:
                texts.append(brief(message["content"]))
            if stop and texts == ["begun\n"] and message["msg_type"] == "stream":
                threading.Timer(0.6, book.manager.interrupt_kernel).start()
        return [book.reply(each)["status"] for each in sent] + ["".join(texts).removeprefix("begun\n")]

    book.run("let ran = 0;")
    begun = "console.log('begun');"
    seen = dict(
        error=first_of_two("countObstructoins(10, 0, 1)"),
        syntax=first_of_two("path(6;"),
        rejection=first_of_two("solve(cycle(5), [1, 1])"),
        stop=first_of_two(f"{begun} for (;;) path(3).edges();", stop=True),
        allowed=first_of_two("nothing", stop_on_error=False),
    )
    for name in ["survey", "findAll", "findCounterexample"]:
        code = f"{begun} const {{ tested }} = await {name}(allTrees(30), (t) => t.order > 0 === {str(name != 'findAll').lower()});"
        seen[name] = first_of_two(code, stop=True) + [book.run("tested.toLocaleString('en')")]
    return dict(seen, ran=book.run("ran"))


def deaf_cell(book):
    """A loop that hears no stop says so, and the second press ends the kernel."""
    texts = []
    for message in book.messages(book.client.execute("console.log('begun'); for (;;);")):
        if message["msg_type"] in ["stream", "error"]:
            texts.append(brief(message["content"]))
        if message["msg_type"] == "stream":
            time.sleep(0.1)
            book.manager.interrupt_kernel()
    return texts


main(globals())
