"""Widgets and checkers that only the notebooks of earlier releases call.

Students keep their notebooks, with their own answers in them, and then update the library. So
every call in a released notebook must keep working, even after its chapter has been rewritten.
tests/releases runs those calls. Nothing here is needed to understand today's course.

A saved notebook still writes `ch03.heaviest()`. The chapter's `__init__.py` lists such names, and
`course.forwarding` fetches them on first use from the module here that has the chapter's name.
This package may import from the chapters, but no chapter imports from it.

Two more files serve only saved notebooks: `course/tuples.py` and `drawing/reweighting.py`. They
cannot move here, because their whole job is to be found at a released import path.
"""
