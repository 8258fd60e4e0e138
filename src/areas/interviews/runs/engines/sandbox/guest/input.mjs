/** Standard input, in each of the ways in which solutions read it. They share one position. */
export function createInput(text, { attempt, globals: { setImmediate } }) {
  let position = 0;

  /** The next line without its line break, or null at the end. */
  function readLine() {
    if (position >= text.length) return null;
    const lineBreak = text.indexOf('\n', position);
    const end = lineBreak < 0 ? text.length : lineBreak;
    const line = text.slice(position, end);
    position = end + 1;
    return line.endsWith('\r') ? line.slice(0, -1) : line;
  }

  function readRest() {
    const rest = text.slice(position);
    position = text.length;
    return rest;
  }

  /** `start` is called soon after the first listener is added. */
  function emitter(start) {
    let listeners = [];
    let hasStarted = false;
    const add = (isOnce) =>
      function (event, listener) {
        if (!hasStarted) setImmediate(start);
        hasStarted = true;
        listeners = [...listeners, { event, listener, isOnce }];
        return this;
      };
    function emit(event, ...values) {
      for (const entry of listeners) {
        if (entry.event !== event) continue;
        if (entry.isOnce) listeners = listeners.filter((other) => other !== entry);
        attempt(entry.listener, ...values);
      }
    }
    const hears = (event) => listeners.some((entry) => entry.event === event);
    return { on: add(false), once: add(true), emit, hears };
  }

  function createStdin() {
    const { on, once, emit } = emitter(() => {
      emit('readable');
      if (position < text.length) emit('data', readRest());
      emit('end');
      emit('close');
    });
    const stdin = {
      fd: 0,
      on,
      once,
      read: () => readRest() || null,
      setEncoding: () => stdin,
      resume: () => stdin,
      pause: () => stdin,
      async *[Symbol.asyncIterator]() {
        if (position < text.length) yield readRest();
      },
    };
    return stdin;
  }

  function createInterface({ output } = {}) {
    let isOpen = true;
    const { on, once, emit, hears } = emitter(function flow() {
      while (isOpen && hears('line') && position < text.length) emit('line', readLine());
      // Without a listener for lines, the questions that are waiting get their answers first.
      if (questions > 0) setImmediate(flow);
      else close();
    });
    let questions = 0;

    function close() {
      if (!isOpen) return;
      isOpen = false;
      emit('close');
    }
    function question(prompt, answer) {
      output?.write(prompt);
      const line = readLine();
      if (line === null) return;
      questions++;
      setImmediate(() => {
        questions--;
        return answer(line);
      });
    }
    async function* lines() {
      while (isOpen && position < text.length) yield readLine();
    }
    return { on, once, close, question, [Symbol.asyncIterator]: lines };
  }

  return { readLine, readRest, createInterface, stdin: createStdin() };
}
