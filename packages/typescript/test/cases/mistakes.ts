// Patterns that compile, but cannot do what they say.
import { coin } from "./expect";

enum Suit { Hearts, Spades }
enum Rank { Ace, King }
enum Mode { On = "on", Off = "off" }
enum Power { On = "on" }

export function enums(suit: Suit, card: { suit: Suit }, mode: Mode, rank: Rank, count: number, either: Suit | Rank) {
  if (coin()) match (suit) { when Rank.Ace -> 0 when Suit.Spades -> 1 }
  //                              ^ 990002
  match (card) { when { suit: === Rank.King } -> 0 when _ -> 1 }
  //                          ^ 990002
  match (mode) { when Power.On -> 0 when _ -> 1 }
  //                  ^ 990002
  match (suit) { when ^rank -> 0 when _ -> 1 }
  //                  ^ 990002
  match (count) { when Rank.Ace -> 0 when _ -> 1 }
  match (either) { when Rank.Ace -> 0 when _ -> 1 }
  match (suit) { when 0 -> 0 when 1 -> 1 }
}

declare const checks: {
  exists(name: string): Promise<boolean>;
  length(name: string): number;
  log(name: string): void;
  loose(name: string): unknown;
  filled(name: string): "" | boolean;
};

export function predicates(name: string) {
  match (name) {
    when checks.exists -> 0
    //   ^ 990010 returns 'Promise<boolean>'
    when checks.length -> 0
    //   ^ 990010 returns 'number'
    when ^((text) => text.trim()) -> 0
    //   ^ 990010
    when checks.log -> 0
    //   ^ 990010
    when checks.loose | checks.filled -> 0
    when _ -> 1
  }
}

export function optionalNames(id: string, options: { id?: string; accept?: (id: string) => boolean; shape?: RegExp; none: string | null }) {
  match (id) {
    when options.id -> 0
    //   ^ 990011 Write `^options.id`
    when options.accept -> 0
    //   ^ 990011
    when options.shape -> 0
    //   ^ 990011
    when ^options.id | ^options.accept | === ^options.id | options.none -> 0
    when _ -> 1
  }
  if (options.id) match (id) { when options.id -> 0 when _ -> 1 }
}

export function ranges(due: Date | null, now: Date, count: number, limit: number | undefined, input: unknown, list: number[]) {
  match (due) { when < ^now as late -> late.getTime() when _ -> 0 }
  match (input) { when >= ^now as date -> date.getTime() when _ -> 0 }
  match (count) { when < ^limit -> 0 when _ -> 1 }
  match (count) { when < ^now -> 0 when _ -> 1 }
  //                   ^ 990002
  match (due) { when < ^count -> 0 when _ -> 1 }
  //                 ^ 990002
  match (count) { when < ^list -> 0 when _ -> 1 }
  //                     ^ 990012 'number[]'
}

class Animal { legs = 4 }
class Bird extends Animal { wings = 2 }
const stop = Symbol();
const FIRST = "first";

export function deadArms(suit: Suit, input: unknown, pet: { animal: Animal }, One: typeof Animal, Other: typeof Animal) {
  match (suit) {
    when Suit.Hearts | Suit.Hearts -> 0
    //                 ^ 990009 This alternative is never reached
    when Suit.Spades -> 1
    when Suit.Spades -> 2
//  ^ 990009 taken on line 81.
    //                  ^ 7027
    when _ -> 3
  }
  match (input) {
    when Error -> 0
    when TypeError -> 1
//  ^ 990009
    when ^stop | FIRST -> 2
    when ^stop -> 3
//  ^ 990009
    when "first" -> 4
//  ^ 990009
    when _ -> 5
  }
  match (pet) {
    when { animal: Animal { legs: 2 } } -> 0
    when { animal: (Animal) } if coin() -> 1
    when { animal: (Bird) } -> 2
    when { animal: (Animal) } -> 3
  }
  match (input) { when One -> 0 when Other -> 1 when _ -> 2 }
}

export function afterMissingArm(suit: Suit, name: string | null) {
  if (!name) return 0;
  match (suit) { when Suit.Hearts -> { return 1; } }
//^ 990001
  return name.length + unknownName;
  //                   ^ 2304
}

export function afterMissingArmThatGoesOn(step: "a" | "b", name: string | null) {
  match (step) { when "a" -> 1 }
//^ 990001
  return step === "b" ? name.length : 0;
  //                    ^ 18047
}
