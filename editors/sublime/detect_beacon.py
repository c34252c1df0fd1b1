"""Most dumps end in .txt, and in Sublime Text an ending wins over a syntax's first_line_match."""

import re

import sublime
import sublime_plugin

HEADER = re.compile(r"^[ \t]*#(FORMAT[: \t].*BEACON|(PREFIX|TARGET)[: \t]+http)", re.I | re.M)


class DetectBeacon(sublime_plugin.EventListener):
    def on_load(self, view):
        first_lines = view.substr(sublime.Region(0, view.text_point(10, 0)))
        if view.match_selector(0, "text.plain") and HEADER.search(first_lines):
            view.assign_syntax("scope:text.beacon")
