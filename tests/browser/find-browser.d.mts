export const chromiumOptions: { executablePath: string | undefined; args: string[] };
export const firefoxPath: string | undefined;
