/** Works out text that is meant for SymPy, with nothing of the code that wrote it. */
export function sympyValue(text: string, values: Record<string, number>): number {
  const tokens = text.match(/\d+|[\p{L}_][\p{L}\d_]*|\*\*|\S/gu)!;
  const functions = {
    ...Object.fromEntries(['sin', 'cos', 'sqrt', 'exp', 'log', 'atan2'].map((name) => [name, Math[name]])),
    Pow: Math.pow,
    real_root: (x, n) => Math.sign(x) * Math.abs(x) ** (1 / n),
  };
  let at = 0;
  const take = (sign) => tokens[at] === sign && ++at;
  function atom() {
    const token = tokens[at++];
    if (/^\d/.test(token)) return Number(token);
    if (token !== '(' && !take('(')) {
      if (token !== 'pi' && !Object.hasOwn(values, token)) throw new Error(`${token} has no value in ${text}`);
      return token === 'pi' ? Math.PI : values[token];
    }
    const operands = [sum()];
    while (take(',')) operands.push(sum());
    take(')');
    return token === '(' ? operands[0] : functions[token](...operands);
  }
  const power = (base = atom()) => (take('**') ? base ** atom() : base);
  function product() {
    let value = power();
    for (let divides; (divides = take('/')) || take('*');) value = divides ? value / power() : value * power();
    return value;
  }
  function sum() {
    let value = take('-') ? -product() : product();
    for (let subtracts; (subtracts = take('-')) || take('+');) value += subtracts ? -product() : product();
    return value;
  }
  const value = sum();
  if (at !== tokens.length) throw new Error(`Cannot read ${text}`);
  return value;
}
