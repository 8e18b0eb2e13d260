import { GREEK_NAMES } from '../../language/vocabulary';

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** What formulas themselves use, and Python's keywords. */
const IN_SYMPY =
  words(`x y z pi golden sin cos sqrt exp log atan2 Pow real_root Rational Integer Float Symbol Function symbols
  polynomial terms blades equations conditions False None True and as assert async await break class continue def del elif else except
  finally for from global if import in is lambda nonlocal not or pass raise return try while with yield`);

/** The further keywords of JavaScript, C and GLSL, and the names that exported code has. */
const IN_CODE =
  words(`value result out math Math NaN Infinity undefined pow abs fabs sign copysign atan blade_names arguments
  tan asin acos sinh cosh tanh cbrt log2 log10 clamp real_pow
  case catch const debugger default delete do enum eval export extends false function implements instanceof interface let new
  null package private protected public static super switch this throw true typeof var void alignas alignof asm auto bool char
  constexpr double extern float goto inline int long nullptr register restrict short signed sizeof static_assert struct
  thread_local typedef typeof_unqual union unsigned volatile linux unix errno math_errhandling active atomic_uint attribute
  buffer cast centroid coherent common discard external filter fixed flat half highp inout input invariant layout lowp
  mediump namespace noinline noperspective output partition patch precise precision readonly resource sample shared smooth
  subroutine superp template uint uniform using varying writeonly`);
/** GLSL's types and prefixes, C's macros, and the code's own steps. */
const PATTERNS_IN_CODE =
  /^([ibudhf]?vec\d|d?mat\d.*|[iu]?(sampler|image).+|(gl|webgl|GL)_.*|[A-Z][A-Z\d_]{2,}|M_.*|v\d+)$/;

/** Gives out names that differ from one another. */
export class Identifiers {
  readonly #taken = new Set<string>();

  /** SymPy's names may have any letters. Those of code are ASCII, and valid in all four languages. */
  constructor(private readonly kind: 'sympy' | 'code') {}

  /** The first of the texts that is a free identifier as it stands. Failing that, one made from the last. */
  take(...texts: string[]): string {
    const base = texts.find((text) => this.#isFree(text)) ?? this.#cleaned(texts.at(-1)!);
    const stem = this.#isFree(base) || this.#isFree(`${base}_2`) ? base : `the_${base}`;
    let name = stem;
    for (let count = 1; !this.#isFree(name); count++) name = `${stem}_${count}`;
    this.#taken.add(name);
    return name;
  }

  #isFree(name: string): boolean {
    if (this.#taken.has(name) || IN_SYMPY.has(name)) return false;
    return this.kind === 'sympy'
      ? /^\p{L}[\p{L}\d_]*$/u.test(name) && name === name.normalize('NFKC')
      : /^[a-z](_?[a-z\d])*$/i.test(name) && !IN_CODE.has(name) && !PATTERNS_IN_CODE.test(name);
  }

  #cleaned(text: string): string {
    const plain =
      this.kind === 'sympy'
        ? text.normalize('NFKC').match(/[\p{L}\d]+/gu)
        : text
            .normalize('NFKD')
            .replace(/\p{M}/gu, '')
            .replace(/[α-ω]/gi, greekName)
            .match(/[a-z\d]+/gi);
    const name = (plain ?? []).join('_').slice(0, 40).replace(/_$/, '');
    return /^\p{L}/u.test(name) && name === name.normalize('NFKC') && !/\p{Cs}/u.test(name)
      ? name
      : `s${name.replace(/\W/g, '')}`.replace(/_+/g, '_').replace(/_$/, '');
  }
}

const GREEK_LETTERS = 'αβγδεζηθκλμνξρστφχψω';
const PLAIN_GREEK_NAMES = GREEK_NAMES.filter((name) => !name.startsWith('var'));
const greekName = (letter: string): string => PLAIN_GREEK_NAMES[GREEK_LETTERS.indexOf(letter.toLowerCase())] ?? '';
