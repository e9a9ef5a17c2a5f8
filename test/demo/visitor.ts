import type { FastifyInstance, InjectOptions, LightMyRequestResponse } from 'fastify'
import { expect } from 'vitest'

/** Keeps a session's cookie and token, as a browser with an open page does. */
export class Visitor {
  #cookies: Record<string, string> = {}
  #token = ''

  constructor(private readonly app: FastifyInstance) {}

  static async arrive(
    app: FastifyInstance,
    customerId = 'guest',
    cart: Record<string, number> = {},
  ): Promise<Visitor> {
    const visitor = new Visitor(app)
    await visitor.get('/')
    for (const [id, quantity] of Object.entries(cart)) {
      const response = await visitor.post(`/cart/${id}/update`, { quantity: String(quantity) })
      expect(response.statusCode).toBe(303)
    }
    if (customerId !== 'guest') {
      expect((await visitor.post('/sign-in', { customerId })).statusCode).toBe(303)
      await visitor.get('/')
    }
    return visitor
  }

  /** The same cookie and page. What the copy is sent later does not reach this visitor. */
  copy(): Visitor {
    const copy = new Visitor(this.app)
    copy.#cookies = { ...this.#cookies }
    copy.#token = this.#token
    return copy
  }

  get sessionId(): string {
    return this.#cookies.sessionId
  }

  /** This visitor as an access table takes one. */
  get credentials() {
    return { headers: { cookie: `sessionId=${this.sessionId}` }, body: { _csrf: this.#token } }
  }

  /** Opens a page, and gives its hidden fields. */
  async formOn(url: string): Promise<Record<string, string>> {
    const fields = (await this.html(url)).matchAll(/type="hidden" name="(.+?)" value="(.*?)"/g)
    return Object.fromEntries([...fields].map(([, name, value]) => [name, value]))
  }

  get(url: string): Promise<LightMyRequestResponse> {
    return this.#send({ url })
  }

  post(url: string, fields: Record<string, string> = {}): Promise<LightMyRequestResponse> {
    return this.#send({
      method: 'POST',
      url,
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      payload: String(new URLSearchParams({ _csrf: this.#token, ...fields })),
    })
  }

  async html(url: string): Promise<string> {
    const response = await this.get(url)
    expect(response.statusCode).toBe(200)
    return response.body
  }

  async #send(request: InjectOptions): Promise<LightMyRequestResponse> {
    const response = await this.app.inject({ ...request, cookies: this.#cookies })
    for (const { name, value } of response.cookies) this.#cookies[name] = value
    this.#token = response.body.match(/name="_csrf" value="(.+?)"/)?.[1] ?? this.#token
    return response
  }
}

/** The HTML of the list item that has this id. */
export function item(html: string, id: string): string {
  const found = html.match(new RegExp(`<li[^>]* id="${id}".*?</li>`, 's'))
  if (!found) throw new Error(`The page has no item "${id}".`)
  return found[0]
}

/** The text of the page's alert. */
export function alertOf(html: string): string | undefined {
  return html.match(/role="alert">(.*?)</)?.[1]
}
