/** A file is given its use by name, so one whose name is taken gets a number. */
export function withOwnNames(added: File[], present: File[]): File[] {
  const taken = new Set(present.map(({ name }) => name));
  return added.map((file) => {
    let name = file.name;
    for (let number = 2; taken.has(name); number++) name = `${file.name} (${number})`;
    taken.add(name);
    return name === file.name ? file : new File([file], name);
  });
}
