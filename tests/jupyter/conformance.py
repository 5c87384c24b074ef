"""Jupyter's own suite for kernels. Prints the tests that passed, and the reports of those that failed."""

import json
import unittest

import jupyter_kernel_test


class Oddcut(jupyter_kernel_test.KernelTests):
    kernel_name = "deno"
    language_name = "typescript"
    file_extension = ".ts"
    code_hello_world = 'console.log("hello, world")'
    code_stderr = 'console.error("oops")'
    completion_samples = [{"text": "countTre", "matches": ["countTrees"]}]
    complete_code_samples = ["1", "path(3)"]
    incomplete_code_samples = ["path(", "function f() {", "`a"]
    invalid_code_samples = ["path(3)) + 1"]
    code_generate_error = "path(-1)"
    code_execute_result = [{"code": "countTrees(6)", "result": "6n"}]
    code_display_data = [{"code": "await show(path(3))", "mime": "application/vnd.vegalite.v5+json"}]
    code_inspect_sample = "classify"
    code_clear_output = 'await Deno.jupyter.broadcast("clear_output", { wait: false })'


names = unittest.defaultTestLoader.getTestCaseNames(Oddcut)
# The kernel has no pager and keeps no history.
suite = unittest.TestSuite(Oddcut(name) for name in names if name not in ["test_pager", "test_history"])
result = unittest.TestResult()
suite.run(result)
seen = [result.testsRun, [text for _, text in result.errors + result.failures + result.skipped]]
print(json.dumps(dict(suite=dict(seen=seen))))
