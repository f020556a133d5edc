/** Five beams that release 1.0.0 passed with steel that fails, and the lists that it gave. */
import { beam, listed, pin, uniform } from "./layouts";

const column = (c1: number, c2: number, Below: number, Above?: number) => ({ Type: "Column", c1, c2, Below, Above });
const at = (Case: string, Span: number, Type: string, Value: number, Start?: number, more = {}) => ({
  Case,
  Span,
  Type,
  Value,
  Start,
  ...more,
});
const L_BEAM = { Shape: "L", bf: 1410, hf: 120 };

// prettier-ignore
export const WRONGLY_PASSED = {
  "sagging over a step": {
    draft: beam([[36, 16, 32], [14, 16, 26], [14, 16, 20], [20, 16, 20]], [24, 24, 30, 24, 20].map(pin), uniform({ D: 1, L: 1 })),
    lists: listed(
      `T 3-#8 27.083 46.667; T 2-#8 29.5 46.667; T 3-#5 38.917 61.083; T 1-#5 38.917 52.167; T 2-#5 38.917 50.75
       T 3-#7 56.167 70.667; H 2-#5 1.125 27.583; H 2-#5 70.167 83.042
       B 3-#7 -0.833 36.833 Both; B 3-#7 2.917 31.25; B 3-#5 35.696 50.054; B 4-#5 49.946 84.471; B 1-#5 71.5 80.083`,
      `1 2-#3 1.167 9.625 8; 1 2-#3 20.333 34.833 13; 2 2-#3 1.167 12.583 13; 3 2-#3 1.417 2.125 2
       3 2-#3 6.458 12.833 10; 4 2-#3 1.167 8.958 12; 4 2-#3 15.458 19 6`,
    ),
  },
  "a crowded lap": {
    draft: beam([[30, 12, 26], [16, 12, 26]], [20, 16, 20].map(pin), uniform({ D: 1.2, L: 1.2 })),
    lists: listed(
      `T 3-#10 21.583 43; T 4-#6 32.833 46.667 Right; H 2-#5 0.958 22.083
       B 3-#6 -0.667 33.083 Left; B 2-#6 -0.667 24.917 Left; B 2-#6 -0.667 24.917 Left 2; B 2-#5 28 46.353`,
      `1 2-#3 1 9.625 10; 1 2-#3 14.917 22.583 9; 1 2-#3 23.542 29.167 10; 2 2-#3 0.833 11.375 12; 2 2-#3 14.042 15 2`,
    ),
  },
  "bars that run on": {
    draft: beam(
      [[8.27, 200, 470, L_BEAM], [5.17, 200, 380, L_BEAM]],
      [
        { Type: "Spring", Spring: 513 },
        { ...column(530, 450, 4.63), "Far ends": "Pinned", "Redistribute left": "20%", "Redistribute right": "20%" },
        pin(630),
      ],
      [
        ...uniform({ D: 4.43, L: 9.68, W: -9.73, Lr: 1.45 }),
        at("L", 1, "Point", 34.5, 6.02), at("D", 1, "Point", 31.3, 2.46), at("D", 2, "Point", 3.81, 1.35),
        at("E", 1, "Moment", 51.7, 0.5), at("E", 1, "Moment", 51.7, 7.77),
        at("E", 2, "Moment", 51.7, 0.31), at("E", 2, "Moment", 51.7, 4.86),
      ],
      { Code: "318M-19", "f'c": 40, fy: 420, Cover: 40, "Side cover": 50, "Perimeter beam": "Yes" },
    ),
    lists: listed(
      `T 2-#16 -0.359 5.76 Left; T 2-#22 3.55 13.705 Right; T 2-#22 3.55 13.705 Right 2; T 2-#22 3.55 9.93 None 3
       T 2-#16 9.6 13.666; B 2-#22 -0.593 8.485 Both; B 2-#22 -0.593 8.485 Both 2; B 2-#22 -0.593 8.485 Both 3
       B 2-#19 7.91 13.705 Right`,
      `1 2-#10 0.05 5.713 33 closed; 1 2-#10 5.89 6.64 6 closed; 1 2-#10 6.79 7.96 14 closed; 2 2-#10 0.315 4.805 34 closed`,
    ),
  },
  "a short third": {
    draft: beam(
      [5.58, 3.12, 3.98, 4.55, 4.28].map((length) => [length, 1120, 420]),
      [
        column(730, 1210, 3.76, 3.66), column(550, 1170, 4.49), column(470, 1080, 3.83),
        { Type: "Spring", c1: 410, Spring: 404 }, column(480, 1140, 3.73, 3.66), { Type: "Spring", c1: 570, Spring: 63 },
      ],
      [
        { ...uniform({ D: 75.2 })[0], Eccentricity: 210 }, ...uniform({ L: 49, W: -143, Lr: 74.2 }),
        at("L", 1, "Point", 235, 2.56), at("D", 1, "Point", 222, 1.57, { Eccentricity: -230 }), at("L", 1, "Line torque", 5.67),
        at("L", 2, "Linear", 68, 0.18, { End: 2.88, "End value": 25.3 }), at("D", 2, "Moment", 9.84, 1.43), at("L", 2, "Torque", -2.46, 1.66),
        at("D", 3, "Point", 136, 2.44), at("L", 3, "Point", 113, 1.88, { Eccentricity: 150 }),
        at("D", 4, "Point", 40.9, 2.27), at("D", 4, "Torque", -8.08, 1.92),
        at("L", 5, "Point", 169, 1.86), at("L", 5, "Line torque", 11.2),
      ],
      { Code: "318M-14", "f'c": 80, fy: 420, Cover: 50, "Count compression bars": "Yes" },
    ),
    lists: listed(
      `T 10-#22 -0.315 6.28 Left; T 10-#22 -0.315 1.54 Left; T 13-#25 2.6 8.82; T 10-#19 3.96 10.84; T 9-#19 7.8 10.84
       T 6-#16 9.76 15.96; T 3-#16 11.78 15.96; T 8-#16 11.78 13.48; T 15-#29 14.09 21.745 Right; T 6-#19 18.11 21.745 Right
       B 18-#22 -0.315 6.4 Left; B 6-#16 5.16 17.65; B 13-#16 8.04 17.65; B 3-#16 8.04 13.1; B 14-#19 16.85 21.59
       S 2-#25 -0.243 6.2; S 2-#25 8.08 21.745 Right`,
      `1 4-#16 0.415 0.615 3 closed; 1 4-#16 0.735 1.455 7 closed; 1 4-#16 1.621 4.609 19 closed; 1 4-#16 4.775 5.255 5 closed
       2 2-#10 0.32 1.22 11; 2 2-#10 1.94 2.84 11
       3 2-#16 0.28 0.82 7 closed; 3 2-#16 0.983 3.422 16 closed; 3 2-#16 3.585 3.725 2 closed
       4 2-#16 0.255 3.481 22 closed; 4 2-#16 3.635 4.265 8 closed; 5 4-#16 0.29 1.06 8 closed; 5 4-#16 1.212 3.945 19 closed`,
    ),
  },
  "nested hooks": {
    draft: beam([[28, 12, 30]], [column(22, 20, 12, 12), column(22, 20, 12, 12)], uniform({ D: 3, L: 2.2 }), { Code: "318-19", "Top bar": "#7" }),
    lists: listed(
      `T 3-#7 -0.75 8.5 Left; T 1-#7 -0.75 7.25 Left; T 2-#7 -0.75 7.25 Left 2; H 2-#7 8 20
       T 3-#7 19.5 28.75 Right; T 1-#7 20.75 28.75 Right; T 2-#7 20.75 28.75 Right 2
       B 3-#6 -0.75 28.75 Both; B 2-#6 4.417 23.583; B 2-#6 4.417 23.583 None 2`,
      `1 2-#3 1.083 5.25 11; 1 2-#3 5.792 7.958 5; 1 2-#3 9.057 18.943 10; 1 2-#3 20.042 22.208 5; 1 2-#3 22.75 26.917 11`,
    ),
  },
};
