// A mark is a name that no earlier request had. All are of one length, and easy to find again.
const DIGITS = 9;
const PATTERN = new RegExp(`once\\d{${DIGITS}}`);

const markOf = (number) => `once${String(number).padStart(DIGITS, '0')}`;

/** Holds the place of a mark. */
const BLANK = markOf(0);

let issued = 0;
const nextMark = () => markOf(++issued);

const findMark = (text) => PATTERN.exec(text)?.[0];

module.exports = { BLANK, findMark, nextMark };
