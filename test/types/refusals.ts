// None of these calls compiles. types.test.mjs reads what the compiler says of each.
import { correlation, covariance, linearRegression, mean } from "exactstats";

declare const orders: { price: number; items: number }[];

mean(orders, { value: "prise" });
covariance(orders, { x: "prise", y: "items" });
correlation(orders, { x: "price", y: "itms", method: "ranked" });
linearRegression(orders, { x: "price", y: "itms" });
covariance([1, 2], ["3", "4"]);
