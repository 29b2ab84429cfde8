// Parts of the grammar's rules. Regular expressions are Oniguruma's, and see one line at a time.

export const re = String.raw;

export const name = re`[_$[:alpha:]][_$[:alnum:]]*`;
export const wordStart = re`(?<![_$[:alnum:]#])(?:(?<=\.\.\.)|(?<!\.))`;
export const wordEnd = re`(?![_$[:alnum:]])`;
export const quoted = re`(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')`;

export const word = (words) => `${wordStart}(?:${words})${wordEnd}`;

/** Holds where none of the words, followed by `gap`, comes just before. */
export const notAfter = (words, gap = "") =>
  words
    .split(" ")
    .map((each) => re`(?<![^_$[:alnum:].]${each}${gap})(?<!^${each}${gap})`)
    .join("");

export const include = (...rules) => rules.map((rule) => ({ include: rule }));

export const token = (scope, match) => ({ name: `${scope}.match`, match });

export const capture = (scope, group = 0) => ({ [group]: { name: `${scope}.match` } });

/** A region between two brackets, which get `scope`. */
export const between = (begin, end, scope, patterns) => ({
  begin,
  end,
  captures: capture(scope),
  patterns,
});
