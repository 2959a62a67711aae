import starbasic from "starbasic/vite";

export default { plugins: [starbasic()] };
