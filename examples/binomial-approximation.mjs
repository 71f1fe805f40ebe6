// An airline sells 200 tickets for 186 seats, and 9 in 10 passengers turn up. How often is there a seat for everyone?
import { NormalDist, sum } from "exactstats";

const [tickets, seats, turnout] = [200, 186, 0.9];

// The binomial chance of each number of passengers, from the one before.
const chances = [(1 - turnout) ** tickets];
for (let k = 1; k <= seats; k++) chances.push((chances[k - 1] * (tickets - k + 1) * turnout) / (k * (1 - turnout)));

const passengers = new NormalDist(tickets * turnout, Math.sqrt(tickets * turnout * (1 - turnout)));
console.log(`binomial: ${sum(chances).toFixed(4)}`);
// A count of 186 covers the curve up to 186.5.
console.log(`normal, with the continuity correction: ${passengers.cdf(seats + 0.5).toFixed(4)}`);
console.log(`normal, without it: ${passengers.cdf(seats).toFixed(4)}`);
