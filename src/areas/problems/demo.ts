import { UsherError } from '../../errors/usher-error';
import type { Act } from '../area';
import type { Context } from './context';
import type { CreateProblemInput, TestCaseInput } from './generated';
import { createProblem } from './actions/problems';
import { Problems, type Problem } from './entities';

function cases(...pairs: (readonly [input: string, output: string])[]): TestCaseInput[] {
  return pairs.map(([input, output]) => ({ input: `${input}\n`, expectedOutput: `${output}\n` }));
}

const HOW_TO_ANSWER =
  "In JavaScript, read with readline() or require('fs').readFileSync(0, 'utf8'), and print with console.log.";

const PROBLEMS: readonly CreateProblemInput[] = [
  {
    title: 'Reverse the words',
    difficulty: 'EASY',
    tags: ['strings'],
    description:
      'The input is one line of words, with one or more spaces between them. Print the words in the opposite order, with single spaces.',
    examples: cases(['mind the gap', 'gap the mind']),
    testCases: cases(
      ['doors open at seven', 'seven at open doors'],
      ['encore', 'encore'],
      ['row  F   seat 12', '12 seat F row'],
      ['no, after you!', 'you! after no,'],
    ),
  },
  {
    title: 'Seats together',
    difficulty: 'EASY',
    tags: ['strings', 'counting'],
    description:
      'The first line is a row of seats: "." is free and "#" is taken. The second is the size of a party, at least 1. Print the number of the leftmost seat, counting from 1, at which the whole party can sit side by side. Print -1 if there is none.',
    examples: cases(['#..#...#\n3', '5'], ['.#.\n2', '-1']),
    testCases: cases(
      ['....\n4', '1'],
      ['###\n1', '-1'],
      ['.#..#...\n3', '6'],
      ['#....#..\n2', '2'],
      ['..\n3', '-1'],
    ),
  },
  {
    title: 'How many rooms?',
    difficulty: 'MEDIUM',
    tags: ['intervals', 'sorting'],
    description:
      'The first line is the number of interviews. Each further line has the minutes at which one starts and ends. A room holds one interview at a time, and is free again in the minute that it ends. Print the fewest rooms that hold them all.',
    examples: cases(['3\n0 45\n30 60\n45 90', '2']),
    testCases: cases(
      ['0', '0'],
      ['3\n20 30\n0 10\n10 20', '1'],
      ['4\n0 100\n10 90\n20 80\n30 70', '4'],
      ['5\n100 200\n9 101\n20 30\n25 100\n29 31', '4'],
      ['2\n5 6\n5 6', '2'],
    ),
  },
  {
    title: 'Inherited capabilities',
    difficulty: 'HARD',
    tags: ['graphs', 'sets'],
    description:
      'The first line is the number of rules. Each rule is a line "ROLE grants CAPABILITY" or "ROLE inherits ROLE". A role holds what it grants, and all that the roles it inherits hold. Inheritance may run in circles. The last line names a role. Print what it holds, sorted and with single spaces, or "nothing".',
    examples: cases([
      '3\nguest grants read\neditor inherits guest\neditor grants edit\neditor',
      'edit read',
    ]),
    testCases: cases(
      ['0\nghost', 'nothing'],
      ['2\nboss inherits clerk\nboss grants sign\nclerk', 'nothing'],
      ['4\na inherits b\nb inherits a\na grants x\nb grants y\nb', 'x y'],
      [
        '7\ntop inherits left\ntop inherits right\nleft inherits base\nright inherits base\nbase grants view\nleft grants view\nright grants draw\ntop',
        'draw view',
      ],
      ['4\nc grants deep\nb inherits c\na inherits b\na inherits a\na', 'deep'],
    ),
  },
];

export async function seedProblems(act: Act<Context>): Promise<void> {
  for (const problem of PROBLEMS) {
    const description = `${problem.description}\n\n${HOW_TO_ANSWER}`;
    await act('demo-admin', 'createProblem', (context) =>
      createProblem(context, { ...problem, description }),
    );
  }
}

export async function findDemoProblem({ db }: Context, title: string): Promise<Problem> {
  const problem = await db.findOne(Problems, { where: { title }, order: { createdAt: 'DESC' } });
  if (problem) return problem;
  throw new UsherError('NOT_FOUND', 'PROBLEM_NOT_FOUND', `The problem "${title}" is gone.`);
}
