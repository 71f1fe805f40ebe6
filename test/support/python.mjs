// Real CPython, compiled to WebAssembly.
import { loadPyodide } from "pyodide";

const runtime = await loadPyodide();
runtime.runPython(`
import json, random, statistics
from decimal import Decimal
from fractions import Fraction
from math import inf, nan
from statistics import *

def attempt(expression):
    try:
        return eval(expression)
    except Exception as error:
        return {"raises": type(error).__name__}
`);

/** The value of an expression that JSON can hold, or `{ raises }` with the name of its exception. */
export const python = (expression) =>
  JSON.parse(runtime.runPython(`json.dumps(attempt(${JSON.stringify(expression)}))`));
