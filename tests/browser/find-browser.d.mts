export const chromiumOptions: { executablePath: string | undefined; args: string[] };
export const firefoxOptions: { browser: "firefox"; executablePath: string | undefined; timeout: number };
