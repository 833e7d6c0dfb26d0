/** The name of every job on the queue. Its number is the version of what jobs and their replies hold. */
export const JOB_NAME = "spca-job-1";

/** A worker's reply when the job's table is not on the server. The sweep then sends both again. */
export const NO_TABLE = "no-table";
