import { I18nError } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import { readTextFile } from '../../files/text-file';
import type { Connection } from '../provider';

/** The key from the flag, the file or the environment, or `''` if there is none. */
export async function findApiKey(connection: Connection, variable: string): Promise<string> {
  const { apiKey, apiKeyFile, terminal } = connection;
  if (!apiKey && apiKeyFile && !/[./\\]/.test(apiKeyFile) && !existsSync(apiKeyFile)) {
    // The name is not repeated, since it may well be the key itself.
    const problem = 'The file for the API key does not exist. Give its path, and not the key.';
    throw new I18nError('file-access', problem);
  }
  const fromFile = !apiKey && apiKeyFile && (await readTextFile(apiKeyFile)).text;
  const key = (apiKey || fromFile || terminal.env[variable])?.trim() ?? '';
  // A key that is no valid header value would be quoted in fetch's own error.
  if (/^[!-~]*$/.test(key)) return key;
  throw keyError('The API key is not one word', variable);
}

export async function requireApiKey(connection: Connection, variable: string): Promise<string> {
  const key = await findApiKey(connection, variable);
  if (key) return key;
  throw keyError('There is no API key', variable);
}

function keyError(cause: string, variable: string): I18nError {
  return new I18nError('missing-api-key', `${cause}. Put it in ${variable}, or alone in a file.`);
}
