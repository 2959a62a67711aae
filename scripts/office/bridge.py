"""Relays between office.ts and a running LibreOffice, whose pipe is the only argument. Needs python3-uno.

Each line of input is a JSON request: `modules` maps names to Basic source, `dialogs` maps names to file URLs, and
`calls` lists the procedures to run in turn. The answer is one line: the last call's result, as JSON.
"""
import json
import sys
import time

import uno
import unohelper
from com.sun.star.connection import NoConnectException
from com.sun.star.io import XInputStreamProvider

STARTUP_SECONDS = 120


def connect(pipe):
    own = uno.getComponentContext()
    resolver = own.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    deadline = time.monotonic() + STARTUP_SECONDS
    while True:
        try:
            return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except NoConnectException:
            if time.monotonic() > deadline:
                raise
            time.sleep(0.1)


context = connect(sys.argv[1])


def create(service):
    return context.ServiceManager.createInstanceWithContext(f"com.sun.star.{service}", context)


class DialogFile(unohelper.Base, XInputStreamProvider):
    def __init__(self, url):
        self.url = url

    def createInputStream(self):
        return create("ucb.SimpleFileAccess").openFileRead(self.url)


def replace_standard_library(kind, elements):
    container = create(f"script.Application{kind}LibraryContainer")
    container.loadLibrary("Standard")
    library = container.getByName("Standard")
    for old in library.ElementNames:
        library.removeByName(old)
    for name_and_element in elements.items():
        uno.invoke(library, "insertByName", name_and_element)


def answer(request):
    replace_standard_library("Script", request["modules"])
    provider_type = "com.sun.star.io.XInputStreamProvider"
    dialogs = {name: uno.Any(provider_type, DialogFile(url)) for name, url in request["dialogs"].items()}
    replace_standard_library("Dialog", dialogs)
    scripts = create("script.provider.MasterScriptProviderFactory").createScriptProvider("")
    result = None
    for procedure in request["calls"]:
        script = scripts.getScript(f"vnd.sun.star.script:Standard.{procedure}?language=Basic&location=application")
        result, _, _ = script.invoke((), (), ())
    return result


for line in sys.stdin:
    print(json.dumps(answer(json.loads(line))), flush=True)
