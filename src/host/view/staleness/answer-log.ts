/** The history of the answers that project code was given, to tell when the files are as they were at an earlier time. */
export class AnswerLog {
  /** `undefined` is an answer that is not known. */
  private readonly answers = new Map<object, { order: number; now: string | undefined }>();
  private readonly replaced: [question: object, answer: string | undefined][] = [];

  set(question: object, answer: string | undefined): void {
    const known = this.answers.get(question);
    if (!known) return void this.answers.set(question, { order: this.answers.size, now: answer });
    this.replaced.push([question, known.now]);
    known.now = answer;
  }

  /** Returns a test of whether each question asked so far has the answer again that it has now. */
  mark(): () => boolean {
    const [questions, replacements] = [this.answers.size, this.replaced.length];
    return () => {
      const answersThen = new Map(this.replaced.slice(replacements).reverse());
      return [...answersThen].every(([question, then]) => {
        const { order, now } = this.answers.get(question)!;
        return order >= questions || (then !== undefined && then === now);
      });
    };
  }
}
