export { type SupportRecovery, supportRecovery } from "./synthetic/recovery.ts";
export { type SpikedData, type SpikedOptions, spikedData } from "./synthetic/spiked.ts";
